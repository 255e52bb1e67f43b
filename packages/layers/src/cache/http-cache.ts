import type { Transport, TransportContext, TransportRequest, TransportResponse } from '@ethel/core';
import { toHeaderMap } from '@ethel/core/tooling';
import { headerOf, keepable, toResponse } from './entry.js';
import type { Entry } from './entry.js';
import { Flight } from './flight.js';
import { Freshness, forbidsStoring, wishesOf } from './freshness.js';
import { resourceOf } from './keys.js';
import type { Keys } from './keys.js';
import { fromStorage, isServerFailure, refresh } from './refresh.js';
import type { Errand, Outcome } from './refresh.js';
import type { Storage } from './storage.js';

function hit(entry: Entry, cacheStatus: string): TransportResponse {
  const headers = entry.headers.filter(([name]) => name !== 'age');
  headers.push(['age', String(Freshness.of(entry).age)]);
  return toResponse({ ...entry, headers }, cacheStatus);
}

/** The URL that was written to, and those on its origin that the response names (RFC 9111, 4.4). */
function resourcesChanged(url: string, response: TransportResponse | undefined): Set<string> {
  const headers = toHeaderMap(response?.headers);
  const resources = new Set([resourceOf(url)]);
  for (const named of [headers.get('location'), headers.get('content-location'), response?.url]) {
    try {
      const { origin, href } = new URL(named ?? url, url);
      if (origin === new URL(url).origin) resources.add(resourceOf(href));
    } catch {
      // It is no URL, so nothing is stored under it.
    }
  }
  return resources;
}

/** Answers reads from its storage where it may, and outdates entries after writes. */
export class HttpCache {
  readonly #storage: Storage;
  readonly #keys: Keys;
  readonly #flights = new Map<string, Flight<Outcome>>();

  constructor(storage: Storage, keys: Keys) {
    this.#storage = storage;
    this.#keys = keys;
  }

  async read(
    next: Transport,
    request: TransportRequest,
    context: TransportContext,
  ): Promise<TransportResponse> {
    const [storage, keys] = [this.#storage, this.#keys];
    const place = { key: keys.of(request, context), resource: resourceOf(request.url), request };
    const { entry: found, edition } = await fromStorage(context, storage.find(place));
    const entry = found && found.variant === keys.variantOf(request, found) ? found : undefined;
    const errand = { next, storage, keys, place, entry, edition };

    const wishes = wishesOf(request.headers);
    const insists = wishes.has('no-cache');
    const current = entry && entry.edition === edition && !insists ? entry : undefined;
    const use = current && Freshness.of(current).use(wishes);
    if (current && use !== 'after revalidating') {
      if (use === 'while revalidating' && !this.#flights.get(place.key)?.isOpen)
        this.#start(errand, context).runInBackground();
      return hit(current, 'hit');
    }
    if (wishes.has('only-if-cached')) return { status: 504 };

    const fallback = (failure: unknown): TransportResponse | undefined =>
      current && isServerFailure(failure) && Freshness.of(current).coversErrors
        ? hit(current, 'fwd=stale; detail=stale-if-error')
        : undefined;
    try {
      const flight = insists ? undefined : this.#flights.get(place.key);
      const shared = flight?.isOpen ? await this.#share(flight, request, context) : undefined;
      const { reply, sentStatus } = shared ?? (await this.#start(errand, context).wait(context));
      const how = `fwd=${entry ? 'stale' : 'miss'}; fwd-status=${sentStatus}`;
      return fallback(sentStatus) ?? toResponse(reply, shared ? `${how}; collapsed` : how);
    } catch (error) {
      const response = fallback(error);
      if (response) return response;
      throw error;
    }
  }

  async write(
    next: Transport,
    request: TransportRequest,
    context: TransportContext,
  ): Promise<TransportResponse> {
    let response: TransportResponse | undefined;
    try {
      return (response = await next(request, context));
    } finally {
      // After a server error or a lost connection, the write may still have happened.
      if (!response || response.status < 400 || response.status >= 500) {
        // No later read may share a request that set out before this write, whatever its URL.
        this.#flights.clear();
        for (const resource of resourcesChanged(request.url, response))
          await fromStorage(context, this.#storage.endEdition(resource));
      }
    }
  }

  #start(errand: Errand, context: TransportContext): Flight<Outcome> {
    const { key } = errand.place;
    const flight = new Flight(context, (own) => refresh(errand, own));
    const forget = (): void => {
      if (this.#flights.get(key) === flight) this.#flights.delete(key);
    };
    this.#flights.set(key, flight);
    flight.result.then(forget, forget);
    return flight;
  }

  /** Waits for another call's request. Returns `undefined` if the outcome cannot be shared. */
  async #share(
    flight: Flight<Outcome>,
    request: TransportRequest,
    context: TransportContext,
  ): Promise<Outcome | undefined> {
    // Not even a failure is shared: an error names one call, and limits such as sizes may differ.
    const outcome = await flight.wait(context).catch(() => context.signal.throwIfAborted());
    if (!outcome || forbidsStoring(headerOf(outcome.reply, 'cache-control'))) return undefined;
    const { reply } = outcome;
    const variant = this.#keys.variantOf(request, reply);
    if (variant === undefined || variant !== this.#keys.variantOf(outcome.request, reply))
      return undefined;
    return { ...outcome, reply: { ...reply, headers: keepable(reply) } };
  }
}
