import type { TransportRequest } from '@ethel/core';
import type { Entry } from './entry.js';

/** Where one request's entry belongs. */
export interface Place {
  key: string;
  resource: string;
  request: TransportRequest;
}

export interface Found {
  entry: Entry | undefined;
  /** The resource's current edition, if it has one. */
  edition: string | undefined;
}

/**
 * Keeps entries, and for each resource its edition. A store cannot list the entries of a resource,
 * so a write drops the edition instead, and with that all of them need revalidating. No method fails.
 */
export interface Storage {
  find(place: Place): Found | Promise<Found>;
  /** Keeps an entry for about `lifetime` milliseconds. */
  keep(place: Place, entry: Entry, lifetime: number): void | Promise<void>;
  drop(place: Place): void | Promise<void>;
  beginEdition(resource: string): string | Promise<string>;
  endEdition(resource: string): void | Promise<void>;
}
