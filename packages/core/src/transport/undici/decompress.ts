import { pipeline } from 'node:stream';
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import { DecodeError } from '../../http/errors/errors.js';
import { tooLarge } from '../collect.js';
import { transportFailure } from '../failure.js';

type Chunks = AsyncIterable<Uint8Array>;

/** One algorithm, for a stream and, if that is sure to be quick, for a whole body. */
interface Decoder {
  whole?: (bytes: Uint8Array, options: zlib.ZlibOptions) => Buffer;
  stream: (options: zlib.ZlibOptions) => Transform;
}

const MAX_CODINGS = 3;
/** Inflating this much takes a few milliseconds. More is left to the thread pool. */
const MAX_OUTPUT_AT_ONCE = 2 ** 20;

const gzip: Decoder = { whole: zlib.gunzipSync, stream: zlib.createGunzip };
const brotli: Decoder = { whole: zlib.brotliDecompressSync, stream: zlib.createBrotliDecompress };
const deflate: Decoder = { whole: zlib.inflateSync, stream: zlib.createInflate };
const rawDeflate: Decoder = { whole: zlib.inflateRawSync, stream: zlib.createInflateRaw };

/**
 * Brotli fills its window, of up to 16 MiB, before a limit can stop it. The first byte holds the
 * window's size, whether the first block is the last, and how long that block is (RFC 7932, 9.1).
 */
function mayBeLargeBrotli(byte: number): boolean {
  const windowBits = byte & 1 ? 17 + ((byte >> 1) & 7) : 16;
  const isLast = !!(byte & 0x10);
  const isOverOneMiB = ((byte >> (isLast ? 6 : 5)) & 3) === 2;
  return windowBits > 20 && (isOverOneMiB || (!isLast && windowBits > 22));
}

/** Chooses by the body's first byte. */
type Coding = (firstByte: number) => Decoder;

const codings = new Map<string, Coding>([
  ['gzip', () => gzip],
  ['x-gzip', () => gzip],
  ['br', (byte) => (mayBeLargeBrotli(byte) ? { stream: brotli.stream } : brotli)],
  // Some servers leave out the zlib wrapper, whose first byte ends in 8.
  ['deflate', (byte) => ((byte & 0x0f) === 8 ? deflate : rawDeflate)],
]);

// Node has zstd since 22.15.
const { zstdDecompressSync, createZstdDecompress } = zlib as {
  zstdDecompressSync?: Decoder['whole'];
  createZstdDecompress?: Decoder['stream'];
};
if (zstdDecompressSync && createZstdDecompress) {
  codings.set('zstd', () => ({ whole: zstdDecompressSync, stream: createZstdDecompress }));
}

/** The codings of a `Content-Encoding` header, in the order in which to undo them. */
function codingsOf(encoding: string, status: number): Coding[] {
  const only = codings.get(encoding);
  if (only) return [only];
  const names = encoding.split(',').map((name) => name.trim().toLowerCase());
  // Servers also put "identity" and charsets here, which mean that nothing is compressed.
  const used = names.filter((name) => codings.has(name) || /^(zstd|(x-)?compress)$/.test(name));
  if (used.length > MAX_CODINGS || used.some((name) => !codings.has(name))) {
    throw new DecodeError(`the content encoding "${encoding}" is not supported`, { status });
  }
  return used.map((name) => codings.get(name)!).reverse();
}

/** Decompresses with no stream and no thread pool. Gives `undefined` if that would take too long. */
export function decompressAtOnce(
  body: Uint8Array,
  encoding: string,
  status: number,
  limit: number,
): Uint8Array | undefined {
  const options = { maxOutputLength: Math.max(1, Math.min(limit, MAX_OUTPUT_AT_ONCE)) };
  let bytes = body;
  try {
    for (const coding of codingsOf(encoding, status)) {
      // An empty body is not valid gzip, but servers do label it so.
      if (!bytes.length) break;
      const { whole } = coding(bytes[0]!);
      if (!whole) return undefined;
      bytes = whole(bytes, options);
    }
    return bytes;
  } catch (error) {
    if ((error as { code?: string }).code === 'ERR_BUFFER_TOO_LARGE') {
      if (limit > MAX_OUTPUT_AT_ONCE) return undefined;
      throw tooLarge(status, limit);
    }
    // The status of a redirect or an error response matters more than its wrongly labelled body.
    if (status >= 300) return body;
    throw transportFailure(error, status);
  }
}

async function* undo(source: Chunks, coding: Coding): Chunks {
  const rest = source[Symbol.asyncIterator]();
  const first = await rest.next();
  if (first.done) return;
  async function* whole(): Chunks {
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  const decoder = coding(first.value[0]!).stream({ chunkSize: 65_536 });
  // A failure on either side reaches the reader through the decoder.
  yield* pipeline(whole, decoder, () => {}) as Chunks;
}

/** Decompresses in the thread pool, as fast as the result is read. */
export async function* decompress(source: Chunks, encoding: string, status: number): Chunks {
  try {
    yield* codingsOf(encoding, status).reduce(undo, source);
  } catch (error) {
    const failure = transportFailure(error, status);
    if (status < 300 || !(failure instanceof DecodeError)) throw failure;
  }
}
