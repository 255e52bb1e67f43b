import { NetworkError } from '@ethel/core';
import type { Transport, TransportContext, TransportRequest } from '@ethel/core';
import { collect, copyHeaders, toHeaderMap } from '@ethel/core/tooling';
import { isArriving } from '../shared/body-end.js';
import { internalsOf } from '../shared/context.js';
import { withoutTimeout } from '../shared/waiting.js';
import { freshened, headerOf, keepable } from './entry.js';
import type { Entry, Reply } from './entry.js';
import { Freshness } from './freshness.js';
import type { Keys } from './keys.js';
import type { Found, Place, Storage } from './storage.js';

/** What the server said to a request that the cache could not answer by itself. */
export interface Outcome {
  /** With the stored body in place of a 304. */
  reply: Reply;
  /** The status that the server really sent. */
  sentStatus: number;
  /** The request that it answers. */
  request: TransportRequest;
}

/** A store's delay is not the server's, so it does not count against the call's timeout. */
export function fromStorage<T>(context: TransportContext, result: T | Promise<T>): T | Promise<T> {
  return result instanceof Promise ? withoutTimeout(context, result) : result;
}

export function isServerFailure(outcome: unknown): boolean {
  return outcome instanceof NetworkError || [500, 502, 503, 504].includes(outcome as number);
}

function validatorsOf(entry: Entry): [string, string | undefined][] {
  return [
    ['if-none-match', headerOf(entry, 'etag')],
    ['if-modified-since', headerOf(entry, 'last-modified')],
  ];
}

async function receive(
  next: Transport,
  request: TransportRequest,
  context: TransportContext,
): Promise<Reply> {
  const { status, headers, body = '', url } = await next(request, context);
  const reply = { status, headers: [...toHeaderMap(headers)], url };
  if (typeof body === 'string') return { ...reply, body: new TextEncoder().encode(body) };
  // A copy, since a small Buffer may hold on to a whole socket's worth of memory.
  if (!isArriving(body)) return { ...reply, body: new Uint8Array(body) };
  return {
    ...reply,
    body: await collect(body, status, internalsOf(context).maxResponseBytes ?? Infinity),
  };
}

export interface Errand extends Found {
  next: Transport;
  storage: Storage;
  keys: Keys;
  place: Place;
}

/** Asks the server, conditionally if there is an entry, and stores what it answers. */
export async function refresh(errand: Errand, context: TransportContext): Promise<Outcome> {
  const { next, storage, keys, place, entry } = errand;
  const { request } = place;
  // Settled before sending, so that a write made meanwhile outdates this response too.
  const edition =
    errand.edition ?? (await fromStorage(context, storage.beginEdition(place.resource)));
  context.signal.throwIfAborted();
  const headers = copyHeaders(request.headers);
  if (entry) for (const [name, value] of validatorsOf(entry)) headers.set(name, value);

  const sent = await receive(next, { ...request, headers }, context);
  const reply = entry && sent.status === 304 ? freshened(entry, sent) : sent;
  const variant = keys.variantOf(request, reply);
  const kept = { ...reply, headers: keepable(reply), time: Date.now(), edition, variant: variant! };
  const freshness = Freshness.of(kept);
  const lifetime = validatorsOf(kept).some(([, value]) => value) ? Infinity : freshness.timeToLive;

  // Where a browser followed a redirect, the response is that of another URL.
  if (freshness.isStorable && lifetime && variant !== undefined && !reply.url)
    await fromStorage(context, storage.keep(place, kept, lifetime));
  else if (entry && sent.status < 500 && sent.status !== 429)
    await fromStorage(context, storage.drop(place));
  return { reply, sentStatus: sent.status, request };
}
