import { HeaderMap } from '../header-map.js';
import { maskUrl } from '../mask.js';
import { scrub, secretsOf } from '../secrets.js';
import type { EthelRequest, Operation } from '../messages.js';
import { stringifyJson } from '../json/stringify.js';
import { EthelError } from './ethel-error.js';

/** How far a call has come. */
export interface Whereabouts {
  operation: Operation;
  /** The latest form of its request, once there is one. */
  request?: EthelRequest | undefined;
}

/** Names the operation and the request in one of our errors, and hides credentials in it. */
export function locate<T>(error: T, where: Whereabouts): T {
  return error instanceof EthelError && error.operation === undefined
    ? retrace(error, where)
    : error;
}

/**
 * The same, and takes the stack again even if the error is named already. In an async function that
 * the caller awaits it then holds the caller's line, and calls that succeed pay nothing for it.
 */
export function retrace<T>(error: T, where?: Whereabouts): T {
  if (!(error instanceof EthelError)) return error;
  if (where && error.operation === undefined) {
    const { operation, request } = where;
    const url = maskUrl(request?.url ?? operation.path, request);
    error.locate(operation.name, request?.method ?? operation.method ?? '', url);
    if (request) hideSecrets(error, secretsOf(request));
  }
  Error.captureStackTrace?.(error, retrace);
  return error;
}

/** Makes an error with a stack of one line, which is cheaper, for `retrace` to replace. */
export function withShortStack<T>(make: () => T): T {
  const limit = Error.stackTraceLimit;
  // Plain assignment would throw where the built-in objects are frozen.
  const isCut = limit > 1 && !!Error.captureStackTrace && Reflect.set(Error, 'stackTraceLimit', 1);
  try {
    return make();
  } finally {
    if (isCut) Error.stackTraceLimit = limit;
  }
}

function hideSecrets(error: EthelError, secrets: string[]): void {
  const shows = (value: unknown): boolean => {
    // Masking headers is slow, and needless unless one of them repeats a credential.
    const raw = value instanceof HeaderMap ? value.list.join() : '';
    if (value === undefined || (raw && scrub(raw, secrets) === raw)) return false;
    try {
      const text = stringifyJson([value, value instanceof Error && [value.message, value.stack]]);
      return scrub(text, secrets) !== text || (value instanceof Error && shows(value.cause));
    } catch {
      return false;
    }
  };
  if (!secrets.length) return;
  error.message = scrub(error.message, secrets);
  if (shows(error.cause)) error.cause = new Error(scrub(String(error.cause), secrets));
  for (const [key, value] of Object.entries(error) as [string, unknown][]) {
    // What the server said stays readable, but is no longer printed.
    if (!/^(name|code|operation)$/.test(key) && !ArrayBuffer.isView(value) && shows(value)) {
      Object.defineProperty(error, key, { get: () => value, enumerable: false });
    }
  }
}
