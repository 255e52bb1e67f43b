import type { Transport, TransportContext } from '@ethel/core';

/** On the context of a request whose response `cache()` may give to other calls. */
export const BELOW_CACHE: unique symbol = Symbol.for('ethel.belowCache');

/** What the core's own context holds beyond its public members. One built by hand has none of it. */
interface Internals {
  /** Why the signal was aborted. */
  readonly reason?: unknown;
  /** The transport that `with()` has put in place of the client's. */
  readonly ownTransport?: Transport | undefined;
  readonly maxResponseBytes?: number;
}

export function internalsOf(context: TransportContext): Internals {
  return context as Internals;
}
