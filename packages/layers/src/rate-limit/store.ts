import type { Quota } from './quota.js';

/** The limits that a user has set. */
export interface Limits {
  /** Milliseconds from one request to the next; 0 for no rate. */
  interval: number;
  burst: number;
  /** `Infinity` for no limit. */
  concurrency: number;
}

/** A request that is about to be sent, or is in flight. */
export interface Ticket {
  key: string;
  id: string;
}

/** With `isGranted`, send after `wait` milliseconds. Without it, ask again then at the latest. */
export interface Verdict {
  isGranted: boolean;
  wait: number;
}

/** Keeps the budget of each key. */
export interface Budgets {
  take(ticket: Ticket, limits: Limits): Verdict | Promise<Verdict>;
  /** The server has answered, with or without a quota. Unless `isOver`, the body is still arriving. */
  report(ticket: Ticket, quota: Quota | undefined, isOver: boolean): void;
  /** The request is over, or was never sent. */
  release(ticket: Ticket): void;
}

/** Where `rateLimit` keeps its budget. `redisStore` makes one. */
export interface RateLimitStore {
  readonly kind: 'redis';
  /** @internal */
  readonly budgets: Budgets;
}

/**
 * A turn that is at most this many milliseconds away is reserved, so that a late timer wastes none
 * of the rate.
 */
export const HORIZON = 50;

/** While the quota is unknown, one request goes ahead to learn it, and the next after this long. */
export const PROBE_TIME = 1000;

/** How long a budget is remembered after its last use and its last reset. */
export const IDLE_TIME = 60_000;
