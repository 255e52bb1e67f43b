import { uniqueName } from '../shared/digest.js';
import type { Quota } from './quota.js';
import { PROBE_TIME } from './store.js';
import type { Budgets, Limits, Ticket } from './store.js';

type Admit = (ticket: Ticket) => void;

/** What the queues of one `rateLimit` have in common. */
export interface Limiter {
  readonly budgets: Budgets;
  readonly limits: Limits;
  /**
   * The first requests of a process wait for the transport to load and connect, and then reach the
   * server all at once. So until one is answered, a steady rate lets only one burst go.
   */
  isStarting: boolean;
}

/** The requests of one key that wait in this process. They are admitted in the order they came. */
export class Queue {
  readonly #key: string;
  readonly #limiter: Limiter;
  readonly #onIdle: () => void;
  readonly #waiters = new Set<Admit>();
  #inFlight = 0;
  #isServing = false;
  /** These count events, so that the serving loop can tell what happened while it waited. */
  #changes = 0;
  #holds = 0;
  #wake: (() => void) | undefined;

  constructor(key: string, limiter: Limiter, onIdle: () => void) {
    this.#key = key;
    this.#limiter = limiter;
    this.#onIdle = onIdle;
  }

  /** Resolves when the request may be sent. Its ticket must then be reported as over, or released. */
  enter(signal: AbortSignal): Promise<Ticket> {
    return new Promise((resolve, reject) => {
      const leave = (): void => {
        this.#waiters.delete(admit);
        reject(signal.reason);
        // Nobody is waiting, so the timer must not keep the process alive.
        if (!this.#waiters.size) this.#wake?.();
      };
      const admit: Admit = (ticket) => {
        signal.removeEventListener('abort', leave);
        resolve(ticket);
      };
      signal.addEventListener('abort', leave);
      this.#waiters.add(admit);
      if (!this.#isServing) void this.#serve();
    });
  }

  report(ticket: Ticket, quota: Quota | undefined, isOver: boolean): void {
    this.#limiter.budgets.report(ticket, quota, isOver);
    this.#limiter.isStarting = false;
    if (quota?.remaining === 0) this.#holds++;
    this.#changed(isOver);
  }

  release(ticket: Ticket): void {
    this.#limiter.budgets.release(ticket);
    this.#changed(true);
  }

  #changed(isOver: boolean): void {
    if (isOver) this.#inFlight--;
    this.#changes++;
    this.#wake?.();
    if (!this.#isServing && !this.#inFlight) this.#onIdle();
  }

  async #serve(): Promise<void> {
    this.#isServing = true;
    const { budgets, limits } = this.#limiter;
    while (this.#waiters.size) {
      if (this.#limiter.isStarting && this.#inFlight >= limits.burst) {
        await this.#sleepUntilWoken(PROBE_TIME);
        this.#limiter.isStarting = false;
        continue;
      }
      const ticket = { key: this.#key, id: uniqueName() };
      const [changes, holds] = [this.#changes, this.#holds];
      const { isGranted, wait } = await budgets.take(ticket, limits);
      if (!isGranted) {
        if (changes === this.#changes && this.#waiters.size) await this.#sleepUntilWoken(wait);
        continue;
      }
      if (wait >= 1) await new Promise((resolve) => setTimeout(resolve, wait));
      const [admitFirst] = this.#waiters;
      // Its caller may have left meanwhile, or the server may have said to stop.
      if (!admitFirst || holds !== this.#holds) {
        budgets.release(ticket);
        continue;
      }
      this.#waiters.delete(admitFirst);
      this.#inFlight++;
      admitFirst(ticket);
    }
    this.#isServing = false;
    if (!this.#inFlight) this.#onIdle();
  }

  #sleepUntilWoken(longest: number): Promise<void> {
    return new Promise((resolve) => {
      const wake = (): void => {
        clearTimeout(timer);
        this.#wake = undefined;
        resolve();
      };
      // Another limiter on the same store may make room without waking this one.
      const timer = setTimeout(wake, Math.ceil(Math.min(longest, 1000)));
      this.#wake = wake;
    });
  }
}
