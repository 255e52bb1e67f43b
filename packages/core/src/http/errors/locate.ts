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
export function locate<T>(error: T, { operation, request }: Whereabouts): T {
  if (!(error instanceof EthelError) || error.operation !== undefined) return error;
  error.locate(
    operation.name,
    request?.method ?? operation.method ?? '',
    maskUrl(request?.url ?? operation.path, request),
  );
  if (request) hideSecrets(error, secretsOf(request));
  return retrace(error);
}

/**
 * Takes the stack again. In an async function that the caller awaits it then holds the caller's
 * line, and calls that succeed pay nothing for it.
 */
export function retrace<T>(error: T): T {
  if (error instanceof EthelError) Error.captureStackTrace?.(error, retrace);
  return error;
}

function hideSecrets(error: EthelError, secrets: string[]): void {
  const shows = (value: unknown): boolean => {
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
