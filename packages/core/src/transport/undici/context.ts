import type { TransportContext } from '../transport.js';

/** Adds what undici's transport needs to a context that a layer has made, such as `{ signal }`. */
export function completeContext(given: TransportContext): TransportContext {
  const own = new AbortController();
  const signal = given.signal ? AbortSignal.any([given.signal, own.signal]) : own.signal;
  return {
    ...given,
    signal,
    baseUrl: '',
    // Whoever reads the stream applies the size limit.
    streaming: true,
    maxResponseBytes: 2 ** 27,
    onCancel(listener): void {
      if (signal.aborted) listener(signal.reason);
      else signal.addEventListener('abort', () => listener(signal.reason), { once: true });
    },
    progress(): void {},
    cancel: (reason) => own.abort(reason),
  };
}
