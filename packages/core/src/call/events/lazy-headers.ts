import { HeaderMap } from '../../http/header-map.js';
import { INSPECT, maskHeaders } from '../../http/mask.js';
import type { EthelRequest } from '../../http/messages.js';
import { scrub, secretsOf } from '../../http/secrets.js';

type Shown = Record<string, string>;

const READ = Symbol();

// All events share these, because an object with accessors of its own is slow to make.
const HEADERS: PropertyDescriptor = {
  enumerable: true,
  configurable: true,
  get(this: { [READ](): Shown }): Shown {
    return this[READ]();
  },
  set(this: object, value: Shown): void {
    Object.defineProperty(this, 'headers', { value, writable: true });
  },
};

/** So that a printed event shows its headers, and not `[Getter/Setter]`. */
const PRINTED: PropertyDescriptor = {
  value(this: object): object {
    return { ...this };
  },
};

/** Masking headers costs more than the rest of a call, so it waits until a listener reads them. */
export function addHeaders(
  event: object,
  headers: HeaderMap,
  request: EthelRequest,
  isResponse: boolean,
): void {
  // A request's headers may change for its next attempt.
  const sent = isResponse ? undefined : headers.list.slice();
  let shown: Shown | undefined;
  function mask(): Shown {
    // A server may repeat a credential under any name.
    const secrets = isResponse ? secretsOf(request) : [];
    const scrubbed = (sent ?? headers.list).map((text, at) =>
      at % 2 ? scrub(text, secrets) : text,
    );
    return maskHeaders(new HeaderMap(scrubbed), request);
  }
  Object.defineProperty(event, READ, { value: () => (shown ??= mask()) });
  Object.defineProperty(event, 'headers', HEADERS);
  Object.defineProperty(event, INSPECT, PRINTED);
}
