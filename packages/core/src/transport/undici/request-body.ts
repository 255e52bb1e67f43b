import { isBodyStream } from '../../http/messages.js';
import type { BodyData } from '../../http/messages.js';
import { isBlob } from '../blob.js';
import { chunksOf } from '../chunks.js';
import { collect } from '../collect.js';
import type { TransportContext } from '../transport.js';
import { Upload } from './upload.js';

/** A larger body is sent in pieces, so that the time limit sees it move. */
const MAX_BYTES_AT_ONCE = 2 ** 20;

/** Importing it would load Node's Blob and web streams before the first request. */
const buffers = (): typeof import('node:buffer') => process.getBuiltinModule('node:buffer');

/** undici takes a Blob for a body of known length that it can send again, and streams it. */
function inPieces(size: number, stream: () => AsyncIterable<Uint8Array>): unknown {
  const properties = { size: { value: size }, stream: { value: stream } };
  return Object.defineProperties(new (buffers().Blob)([]), properties);
}

/** A body in the form that undici sends best. */
export function toUndiciBody(body: BodyData, method: string, context: TransportContext): unknown {
  if (isBodyStream(body)) return new Upload(chunksOf(body, context));
  // Over HTTP/2, undici 7 never ends a request whose body is an empty Blob.
  if (isBlob(body)) return body.size ? inPieces(body.size, () => chunksOf(body, context)) : '';
  // Over HTTP/2, undici 7 fails an assertion if another verb has a body in one piece.
  const isUsual = method === 'POST' || method === 'PUT' || method === 'PATCH';
  if (!body.length || (isUsual && body.length <= MAX_BYTES_AT_ONCE)) return body;
  const bytes = typeof body === 'string' ? Buffer.from(body) : body;
  return inPieces(bytes.length, () => chunksOf(bytes, context));
}

/** A body in the form that a `MockAgent` can match: whole, and as text if it is text. */
export async function toMockedBody(body: BodyData, context: TransportContext): Promise<unknown> {
  if (typeof body === 'string' || ArrayBuffer.isView(body)) return body;
  const bytes = Buffer.from(await collect(chunksOf(body, context), 0, Infinity));
  return buffers().isUtf8(bytes) ? bytes.toString() : bytes;
}
