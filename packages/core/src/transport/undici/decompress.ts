import { pipeline } from 'node:stream';
import type { Transform } from 'node:stream';
import { createBrotliDecompress, createGunzip, createInflate, createInflateRaw } from 'node:zlib';
import { DecodeError } from '../../http/errors/errors.js';
import { transportFailure } from '../failure.js';

type Chunks = AsyncIterable<Uint8Array>;

const MAX_CODINGS = 3;
const options = { chunkSize: 65_536 };

const decoders = new Map<string, (firstByte: number) => Transform>([
  ['gzip', () => createGunzip(options)],
  ['x-gzip', () => createGunzip(options)],
  ['br', () => createBrotliDecompress(options)],
  // Some servers leave out the zlib wrapper, whose first byte ends in 8.
  ['deflate', (byte) => ((byte & 0x0f) === 8 ? createInflate : createInflateRaw)(options)],
]);

async function* undo(source: Chunks, coding: string): Chunks {
  const rest = source[Symbol.asyncIterator]();
  const first = await rest.next();
  // An empty body is no valid gzip, but servers do label it so.
  if (first.done) return;
  async function* whole(): Chunks {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  // A failure on either side reaches the reader through the decoder.
  yield* pipeline(whole, decoders.get(coding)!(first.value[0]!), () => {}) as Chunks;
}

/** Undoes the codings of a `Content-Encoding` header, last first. */
export async function* decompress(source: Chunks, encoding: string, status: number): Chunks {
  const names = encoding
    .toLowerCase()
    .split(',')
    .map((name) => name.trim());
  // Servers also put "identity" and charsets here, which mean that nothing is compressed.
  const codings = names.filter((name) => decoders.has(name));
  if (codings.length > MAX_CODINGS || names.some((name) => /^(zstd|(x-)?compress)$/.test(name))) {
    throw new DecodeError(`the content encoding "${encoding}" is not supported`, { status });
  }
  try {
    yield* codings.reduceRight(undo, source);
  } catch (error) {
    throw transportFailure(error, status);
  }
}
