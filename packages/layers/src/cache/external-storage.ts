import { digest, uniqueName } from '../shared/digest.js';
import { SilentStoreError, askStore } from '../shared/waiting.js';
import { readEntry, writeEntry } from './entry-format.js';
import type { Entry } from './entry.js';
import type { Found, Place, Storage } from './storage.js';

/** Where a cache keeps its entries, as text. A `Keyv` has this shape. The methods may be async. */
export interface CacheStore {
  get(key: string): unknown;
  /** Stores a value for `ttl` milliseconds. */
  set(key: string, value: string, ttl: number): unknown;
  delete(key: string): unknown;
}

/** In milliseconds: the longest that anything is kept, and how long a silent store is left alone. */
const LONGEST = 7 * 24 * 3_600_000;
const REST = 5000;

const FAILED = Symbol('failed');

const entryKey = (key: string): string => `ethel:cache:entry:${digest(key)}`;
const editionKey = (resource: string): string => `ethel:cache:edition:${digest(resource)}`;

/** Keeps entries in a user's store. Whatever goes wrong there looks like a miss. */
export class ExternalStorage implements Storage {
  readonly #store: CacheStore;
  readonly #maxBytes: number;
  readonly #beginning = new Map<string, Promise<string>>();
  #restsUntil = 0;
  /**
   * When the store last failed to record a write. No entry from before then is treated as current.
   */
  #missedWriteAt = 0;

  constructor(store: CacheStore, maxBytes: number) {
    this.#store = store;
    this.#maxBytes = maxBytes;
  }

  async find(place: Place): Promise<Found> {
    const [value, edition] = await Promise.all([
      this.#ask((store) => store.get(entryKey(place.key))),
      this.#ask((store) => store.get(editionKey(place.resource))),
    ]);
    const entry = readEntry(place, value);
    const isInDoubt = entry && entry.time <= this.#missedWriteAt;
    return { entry, edition: typeof edition === 'string' && !isInDoubt ? edition : undefined };
  }

  async keep(place: Place, entry: Entry, lifetime: number): Promise<void> {
    if (entry.body.length > this.#maxBytes) return this.drop(place);
    const ttl = Math.min(lifetime, LONGEST);
    await this.#ask((store) => store.set(entryKey(place.key), writeEntry(place, entry), ttl));
  }

  async drop(place: Place): Promise<void> {
    await this.#ask((store) => store.delete(entryKey(place.key)));
  }

  /** Requests that begin one at the same moment share it, or each would outdate the others. */
  beginEdition(resource: string): Promise<string> {
    let beginning = this.#beginning.get(resource);
    if (!beginning) {
      const edition = uniqueName();
      beginning = this.#ask((store) => store.set(editionKey(resource), edition, LONGEST))
        .finally(() => this.#beginning.delete(resource))
        .then(() => edition);
      this.#beginning.set(resource, beginning);
    }
    return beginning;
  }

  async endEdition(resource: string): Promise<void> {
    const result = await this.#ask((store) => store.delete(editionKey(resource)));
    if (result === FAILED) this.#missedWriteAt = Date.now();
  }

  async #ask(ask: (store: CacheStore) => unknown): Promise<unknown> {
    if (Date.now() < this.#restsUntil) return FAILED;
    try {
      return await askStore(() => ask(this.#store));
    } catch (error) {
      if (error instanceof SilentStoreError) this.#restsUntil = Date.now() + REST;
      return FAILED;
    }
  }
}
