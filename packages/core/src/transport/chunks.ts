import type { BodyStream } from '../http/messages.js';

/** Reads any stream as bytes. Not every browser can iterate a `ReadableStream`. */
export async function* chunksOf(
  stream: BodyStream,
  onChunk?: () => void,
): AsyncGenerator<Uint8Array, void> {
  const reader = 'getReader' in stream ? stream.getReader() : undefined;
  const source = reader
    ? { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) }
    : (stream as AsyncIterable<Uint8Array | string>);
  try {
    for await (const chunk of source) {
      onChunk?.();
      yield typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk!;
    }
  } finally {
    reader?.cancel().catch(() => {});
  }
}
