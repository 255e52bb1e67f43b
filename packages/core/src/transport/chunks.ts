import type { BodyStream } from '../http/messages.js';
import type { TransportContext } from './transport.js';

/**
 * Reads any stream as bytes. Not every browser can iterate a `ReadableStream`.
 * `upload` is the attempt that sends them, if one does.
 */
export async function* chunksOf(
  stream: BodyStream,
  upload?: TransportContext,
): AsyncGenerator<Uint8Array, void> {
  const reader = 'getReader' in stream ? stream.getReader() : undefined;
  const source = reader
    ? { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) }
    : (stream as AsyncIterable<Uint8Array | string>);
  try {
    for await (const chunk of source) {
      upload?.progress();
      yield typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk!;
    }
  } catch (error) {
    // The fault is the source's own: no network error, and no reason to retry.
    upload?.cancel(error);
    throw error;
  } finally {
    reader?.cancel().catch(() => {});
  }
}
