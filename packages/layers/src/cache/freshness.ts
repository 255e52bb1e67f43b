// RFC 9111's rules on storing and reuse. http-cache-semantics applies them; this file first puts
// the headers into the plain form that it reads correctly.
import type { HeaderMap } from '@ethel/core';
import CachePolicy from 'http-cache-semantics';
import { headerOf } from './entry.js';
import type { Entry } from './entry.js';

type Directives = Map<string, string>;

/** Names are case-insensitive, a quoted value may hold commas, and of two the first counts. */
function parseDirectives(header: string = ''): Directives {
  const directives: Directives = new Map();
  const pattern = /([^\s,="]+)(?:=(?:"((?:[^"\\]|\\.)*)"|([^\s,]*)))?/g;
  for (const [, name, quoted, bare] of header.toLowerCase().matchAll(pattern)) {
    if (!directives.has(name!)) directives.set(name!, quoted ?? bare ?? '');
  }
  return directives;
}

/** A value that is not a number of seconds is left out, which makes a `max-age` count as 0. */
function format(directives: Directives): string {
  return [...directives]
    .map(([name, value]) => {
      if (/^\d+$/.test(value)) return `${name}=${value}`;
      return name === 'max-age' ? 'max-age=0' : name;
    })
    .join(',');
}

/** The `Cache-Control` directives of a request. */
export function wishesOf(headers: HeaderMap): Directives {
  const header = headers.get('cache-control');
  const wishes = parseDirectives(header ?? headers.get('pragma'));
  if (wishes.get('max-age') === '0') wishes.set('no-cache', '');
  return wishes;
}

export function forbidsStoring(cacheControl: string | undefined): boolean {
  return parseDirectives(cacheControl).has('no-store');
}

/** Its age on arrival, in seconds (RFC 9111, 4.2.3). An `Age` that makes no sense means stale. */
function initialAge(entry: Entry): number {
  const age = headerOf(entry, 'age') ?? '0';
  const sinceDate = (entry.time - Date.parse(headerOf(entry, 'date') ?? '')) / 1000;
  return /^\d{1,10}$/.test(age) ? Math.max(Number(age), Math.floor(sinceDate) || 0) : 2 ** 31;
}

const GET = { method: 'GET', headers: {} };

/** How an entry may be used now. */
export type Use = 'as it is' | 'while revalidating' | 'after revalidating';

export class Freshness {
  static readonly #known = new WeakMap<Entry, Freshness>();

  static of(entry: Entry): Freshness {
    if (!this.#known.has(entry)) this.#known.set(entry, new Freshness(entry));
    return this.#known.get(entry)!;
  }

  readonly #policy: CachePolicy;
  readonly #isNeverStale: boolean;

  private constructor(entry: Entry) {
    const directives = parseDirectives(
      headerOf(entry, 'cache-control') ?? headerOf(entry, 'pragma'),
    );
    // The library would revalidate a fresh `must-revalidate` response, and serve a stale `no-cache`.
    this.#isNeverStale = directives.delete('must-revalidate') || directives.has('no-cache');
    if (this.#isNeverStale) {
      directives.delete('stale-while-revalidate');
      directives.delete('stale-if-error');
    }
    const headers = {
      'cache-control': format(directives),
      age: String(initialAge(entry)),
      date: headerOf(entry, 'date'),
      expires: headerOf(entry, 'expires'),
    };
    // No lifetime is guessed from `Last-Modified`: an API's old record may change at any moment.
    const options = { shared: false, cacheHeuristic: 0, immutableMinTimeToLive: 0 };
    const policy = new CachePolicy(GET, { status: entry.status, headers }, options);
    this.#policy = CachePolicy.fromObject({ ...policy.toObject(), t: entry.time });
  }

  get isStorable(): boolean {
    return this.#policy.storable();
  }

  /** In whole seconds. */
  get age(): number {
    return Math.max(0, Math.floor(this.#policy.age()));
  }

  /** For how many more milliseconds it is of use without a validator. */
  get timeToLive(): number {
    return this.#policy.timeToLive();
  }

  /** Whether it may be served when the server fails. */
  get coversErrors(): boolean {
    return this.#policy.revalidatedPolicy(GET, { status: 500, headers: {} }).matches;
  }

  use(wishes: Directives): Use {
    const allowed = new Map(wishes);
    if (this.#isNeverStale) allowed.delete('max-stale');
    const request = { method: 'GET', headers: { 'cache-control': format(allowed) } };
    const { response, revalidation } = this.#policy.evaluateRequest(request);
    if (!response) return 'after revalidating';
    return revalidation ? 'while revalidating' : 'as it is';
  }
}
