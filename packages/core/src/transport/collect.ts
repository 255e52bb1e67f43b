import { DecodeError } from '../http/errors/errors.js';

export function tooLarge(status: number, limit: number): DecodeError {
  return new DecodeError(`the response is larger than ${limit} bytes`, {
    status,
    hint: "Raise maxResponseBytes, or use read: 'stream'.",
  });
}

/** Reads a body to its end, and stops as soon as it passes the limit. */
export async function collect(
  body: AsyncIterable<Uint8Array>,
  status: number,
  limit: number,
): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body) {
    if ((size += chunk.length) > limit) throw tooLarge(status, limit);
    chunks.push(chunk);
  }
  const bytes = new Uint8Array(size);
  let position = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, position);
    position += chunk.length;
  }
  return bytes;
}
