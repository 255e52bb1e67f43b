// The rules of a budget. redis-script.ts has the same rules in Lua, and one suite tests both.
import type { Quota } from './quota.js';
import { HORIZON, IDLE_TIME, PROBE_TIME } from './store.js';
import type { Budgets, Limits, Ticket, Verdict } from './store.js';

interface Budget {
  /** When the next request is due at the steady rate. A burst may run ahead of that. */
  due: number;
  /** What the server last said was left, if it says so. */
  remaining: number | undefined;
  resetAt: number;
  /** While the quota is unknown, the time from which the next request may go to learn it. */
  probeAt: number | undefined;
  /**
   * Counts the quotas learnt so far. Responses arrive out of order, so only that of a later request
   * can raise a quota.
   */
  news: number;
  /**
   * The requests that have no response yet, each with the value of `news` when it was allowed to
   * go.
   */
  unanswered: Map<string, number>;
  /** The unanswered requests, and those whose body is still arriving. */
  open: Set<string>;
  usedAt: number;
}

const denied = (wait: number): Verdict => ({ isGranted: false, wait });

/** Budgets for one process. */
export class MemoryBudgets implements Budgets {
  readonly #budgets = new Map<string, Budget>();
  #sweptAt = 0;
  #clock = 0;
  #lastReading = 0;

  take({ key, id }: Ticket, { interval, burst, concurrency }: Limits): Verdict {
    const now = this.#now();
    // With no limits of the user's, only the server can say how many requests are too many.
    const budget = this.#budgetOf(key, now, !interval && concurrency === Infinity);
    if (budget.remaining === 0) {
      if (now < budget.resetAt) return denied(budget.resetAt - now);
      Object.assign(budget, { remaining: undefined, probeAt: now, news: budget.news + 1 });
    }
    if (budget.probeAt !== undefined && now < budget.probeAt) return denied(budget.probeAt - now);
    const isSpokenFor = budget.unanswered.size >= (budget.remaining ?? Infinity);
    if (isSpokenFor || budget.open.size >= concurrency) return denied(Infinity);
    const wait = Math.max(0, budget.due - (burst - 1) * interval - now);
    if (wait > HORIZON) return denied(wait - HORIZON / 2);

    budget.due = Math.max(budget.due, now) + interval;
    if (budget.probeAt !== undefined) budget.probeAt = now + PROBE_TIME;
    budget.unanswered.set(id, budget.news);
    budget.open.add(id);
    return { isGranted: true, wait };
  }

  report({ key, id }: Ticket, quota: Quota | undefined, isOver: boolean): void {
    const now = this.#now();
    const budget = this.#budgetOf(key, now, false);
    const isLatest = budget.unanswered.get(id) === budget.news;
    budget.unanswered.delete(id);
    if (isOver) budget.open.delete(id);

    if (isLatest) budget.probeAt = undefined;
    if (!quota) {
      if (isLatest && now >= budget.resetAt) budget.remaining = undefined;
    } else if (quota.remaining === 0 && budget.remaining === 0) {
      budget.resetAt = Math.max(budget.resetAt, now + quota.resetIn);
    } else if (isLatest || quota.remaining < (budget.remaining ?? Infinity)) {
      budget.remaining = quota.remaining;
      budget.resetAt = now + quota.resetIn;
      budget.probeAt = undefined;
      budget.news++;
    }
  }

  release({ key, id }: Ticket): void {
    const budget = this.#budgets.get(key);
    // A probe that got no answer makes way for the next.
    if (budget?.unanswered.delete(id) && budget.probeAt !== undefined) budget.probeAt = 0;
    budget?.open.delete(id);
  }

  /** Never goes back, although `performance.now()` does when a test turns on fake timers. */
  #now(): number {
    const reading = performance.now();
    this.#clock += Math.max(0, reading - this.#lastReading);
    this.#lastReading = reading;
    return this.#clock;
  }

  #budgetOf(key: string, now: number, startsWithProbe: boolean): Budget {
    if (now > this.#sweptAt + IDLE_TIME) this.#sweep(now);
    const budget = this.#budgets.get(key) ?? {
      due: 0,
      remaining: undefined,
      resetAt: 0,
      probeAt: startsWithProbe ? 0 : undefined,
      news: 0,
      unanswered: new Map(),
      open: new Set(),
      usedAt: now,
    };
    budget.usedAt = now;
    this.#budgets.set(key, budget);
    return budget;
  }

  #sweep(now: number): void {
    this.#sweptAt = now;
    for (const [key, { open, usedAt, due, resetAt }] of this.#budgets) {
      if (!open.size && now > Math.max(usedAt, due, resetAt) + IDLE_TIME) this.#budgets.delete(key);
    }
  }
}
