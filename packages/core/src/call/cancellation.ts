import { TimeoutError } from '../http/errors/errors.js';
import { hiddenField } from '../http/hidden-field.js';

type Listener = (reason: unknown) => void;

const watchers = hiddenField<Set<Cancellation>>();

function onAbort(this: AbortSignal): void {
  for (const cancellation of watchers.get(this)!) cancellation.cancel(this.reason);
}

/** A longer delay would overflow, and the timer would fire at once. */
export function startTimer(callback: () => void, delay: number): ReturnType<typeof setTimeout> {
  return setTimeout(callback, Math.min(delay, 2 ** 31 - 1));
}

/**
 * Ends a call on a signal or at its deadline. It lets go of both when its last listener leaves.
 * However many calls share a signal, they put one listener on it.
 */
export class Cancellation {
  isCancelled: boolean = false;
  reason: unknown;
  readonly #listeners = new Set<Listener>();
  readonly #signals: readonly AbortSignal[];
  readonly #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(signals: readonly AbortSignal[], deadline: number | false) {
    this.#signals = signals;
    for (const signal of signals) {
      const calls = watchers.get(signal) ?? new Set();
      watchers.set(signal, calls);
      if (!calls.size) signal.addEventListener('abort', onAbort);
      calls.add(this);
    }
    if (deadline !== false) {
      const expire = (): void =>
        this.cancel(new TimeoutError(`the deadline of ${deadline} ms passed`));
      this.#timer = startTimer(expire, deadline);
    }
    const aborted = signals.find((signal) => signal.aborted);
    if (aborted) this.cancel(aborted.reason);
  }

  /** Returns the function that removes the listener. */
  listen(listener: Listener): () => void {
    if (this.isCancelled) listener(this.reason);
    else this.#listeners.add(listener);
    return () => {
      if (this.#listeners.delete(listener) && !this.#listeners.size) this.#release();
    };
  }

  cancel(reason: unknown): void {
    if (this.isCancelled) return;
    this.isCancelled = true;
    this.reason = reason;
    this.#release();
    for (const listener of this.#listeners) listener(reason);
  }

  #release(): void {
    clearTimeout(this.#timer);
    for (const signal of this.#signals) {
      const calls = watchers.get(signal)!;
      if (calls.delete(this) && !calls.size) signal.removeEventListener('abort', onAbort);
    }
  }
}

export function sleep(delay: number, cancellation: Cancellation | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const timer = startTimer(() => {
      leave?.();
      resolve();
    }, delay);
    const leave = cancellation?.listen((reason) => {
      clearTimeout(timer);
      reject(reason);
    });
  });
}
