import { uniqueName } from '../shared/digest.js';
import type { Quota } from './quota.js';
import type { Budgets, Limits, Ticket } from './store.js';

type Admit = (ticket: Ticket) => void;

/** The requests of one key that wait in this process. They are admitted in the order they came. */
export class Queue {
  readonly #key: string;
  readonly #budgets: Budgets;
  readonly #limits: Limits;
  readonly #onIdle: () => void;
  readonly #waiters = new Set<Admit>();
  #inFlight = 0;
  #isServing = false;
  /** These count events, so that the serving loop can tell what happened while it waited. */
  #changes = 0;
  #holds = 0;
  #wake: (() => void) | undefined;

  constructor(key: string, budgets: Budgets, limits: Limits, onIdle: () => void) {
    this.#key = key;
    this.#budgets = budgets;
    this.#limits = limits;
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
    this.#budgets.report(ticket, quota, isOver);
    if (quota?.remaining === 0) this.#holds++;
    this.#changed(isOver);
  }

  release(ticket: Ticket): void {
    this.#budgets.release(ticket);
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
    while (this.#waiters.size) {
      const ticket = { key: this.#key, id: uniqueName() };
      const [changes, holds] = [this.#changes, this.#holds];
      const { isGranted, wait } = await this.#budgets.take(ticket, this.#limits);
      if (!isGranted) {
        if (changes === this.#changes && this.#waiters.size) await this.#sleepUntilWoken(wait);
        continue;
      }
      if (wait >= 1) await new Promise((resolve) => setTimeout(resolve, wait));
      const [admitFirst] = this.#waiters;
      // Its caller may have left meanwhile, or the server may have said to stop.
      if (!admitFirst || holds !== this.#holds) {
        this.#budgets.release(ticket);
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
