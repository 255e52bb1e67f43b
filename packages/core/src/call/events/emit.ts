import { platform } from '#platform';
import { isThenable } from '../in-order.js';
import type { Call, CallPlan } from '../call.js';
import { HeaderMap } from '../../http/header-map.js';
import { INSPECT, maskHeaders, maskUrl } from '../../http/mask.js';
import type { EthelRequest } from '../../http/messages.js';
import { scrub, secretsOf } from '../../http/secrets.js';
import type { EthelEvent } from './events.js';

type Details<Event = EthelEvent> = Event extends unknown
  ? Omit<Event, 'operation' | 'method' | 'path' | 'url' | 'attempt' | 'duration' | 'headers'>
  : never;

/** Masking headers costs more than the rest of a call, so it waits until a listener reads them. */
function addHeaders(
  event: object,
  list: string[],
  request: EthelRequest,
  isResponse: boolean,
): void {
  let shown: Record<string, string> | undefined;
  function mask(): Record<string, string> {
    // A server may repeat a credential under any name.
    const secrets = isResponse ? secretsOf(request) : [];
    const scrubbed = list.map((text, at) => (at % 2 ? scrub(text, secrets) : text));
    return maskHeaders(new HeaderMap(scrubbed), request);
  }
  Object.defineProperty(event, 'headers', {
    enumerable: true,
    configurable: true,
    get: () => (shown ??= mask()),
    set(value: typeof shown): void {
      shown = value;
    },
  });
  Object.defineProperty(event, INSPECT, PRINTED);
}

/** So that a printed event shows its headers, and not `[Getter/Setter]`. */
const PRINTED: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

export function hasListeners({ options, settings }: CallPlan): boolean {
  return !options?.preview && (!!settings.onEvent || !!platform.diagnostics?.isActive());
}

/** Check `call.observed` first, so that nothing is built while nobody listens. */
export function emit(call: Call, since: number, details: Details, headers?: HeaderMap): void {
  const { operation, request } = call;
  const event = Object.assign(details, {
    operation: operation.name,
    method: request?.method ?? operation.method ?? '',
    path: operation.path,
    url: maskUrl(request?.url ?? operation.path, request),
    attempt: call.attempt,
    duration: performance.now() - since,
  }) as EthelEvent;
  if (headers) addHeaders(event, headers.list.slice(), request!, details.type === 'response');
  platform.diagnostics?.publish(event);
  // A broken logger must not fail a call that the server has already applied.
  const report = (error: unknown): void => console.error('ethel: onEvent threw', error);
  try {
    const result = call.settings.onEvent?.(event);
    if (isThenable(result)) result.then(undefined, report);
  } catch (error) {
    report(error);
  }
}
