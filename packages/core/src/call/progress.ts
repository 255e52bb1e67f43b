import type { HeaderMap } from '../http/header-map.js';
import { isBodyStream } from '../http/messages.js';
import { isBlob } from '../transport/blob.js';
import type { TransportRequest } from '../transport/transport.js';

/** How much of a body has been sent or received. Each attempt counts from 0. */
export interface Progress {
  direction: 'upload' | 'download';
  /** How many bytes have been sent or received so far. */
  bytes: number;
  /** The size of the whole body in bytes, or `undefined` while it is not known. */
  total: number | undefined;
}

export type ProgressListener = (progress: Progress) => unknown;

/** Counts the bytes of one body. Without a count, it reports that the whole body has passed. */
export type Meter = (count?: number) => void;

function meter(
  listeners: readonly ProgressListener[],
  direction: Progress['direction'],
  total: number | undefined,
): Meter {
  let bytes = 0;
  return (count) => {
    if (count === undefined && bytes === total) return;
    bytes = count === undefined ? (total ??= bytes) : bytes + count;
    for (const listener of listeners) listener({ direction, bytes, total });
  };
}

function declaredSize(headers: HeaderMap): number | undefined {
  const length = headers.get('content-length');
  return length ? Number(length) : undefined;
}

export function uploadMeter(
  listeners: readonly ProgressListener[],
  { body, headers }: TransportRequest,
): Meter | undefined {
  if (body === undefined) return undefined;
  const size = isBodyStream(body)
    ? declaredSize(headers)
    : isBlob(body)
      ? body.size
      : (typeof body === 'string' ? new TextEncoder().encode(body) : body).length;
  return meter(listeners, 'upload', size);
}

/** The body, counted as it is read. A compressed one is counted as it comes out, with no total. */
export async function* meterDownload(
  listeners: readonly ProgressListener[],
  body: Uint8Array | AsyncIterable<Uint8Array>,
  headers: HeaderMap,
  isRaw: boolean,
): AsyncGenerator<Uint8Array, void> {
  const isWhole = !(Symbol.asyncIterator in body);
  const size = isRaw || !headers.has('content-encoding') ? declaredSize(headers) : undefined;
  const count = meter(listeners, 'download', isWhole ? body.length : size);
  for await (const chunk of isWhole ? [body] : body) {
    count(chunk.length);
    yield chunk;
  }
  count();
}
