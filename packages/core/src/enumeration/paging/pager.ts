import type { Sent } from './paging.js';

export type Saved = Record<string, unknown>;

export interface Fetched extends Sent {
  /** The page size that was asked for. */
  size?: number | undefined;
}

/** A kind of paging, for one run. An `Address` says which page to ask for. */
export interface Pager<Address, Page extends Fetched = Fetched> {
  kind: string;
  maxPages?: number | undefined;
  first(): Address | undefined;
  /** `wanted` is how many more items the run can use. Several fetches may be in flight. */
  fetch(address: Address, wanted: number, signal: AbortSignal): Promise<Page>;
  items(page: Page, address: Address): readonly unknown[];
  /** The address after this page, if there is one. */
  next(address: Address, page: Page, items: readonly unknown[]): Address | undefined;
  /** Equal for two addresses of one page. */
  key(address: Address): unknown;
  save(address: Address): Saved;
  restore(saved: Saved): Address;
  /**
   * Where addresses can be worked out: the address up to `count` items on, if pages hold `stride`
   * items (0 until one has come), and how many items that passes. No address means past the end.
   */
  jump?(address: Address, count: number, stride: number): [Address | undefined, number];
  /** Whether the end is known, so that the run cannot be endless. */
  isBounded?(): boolean;
}
