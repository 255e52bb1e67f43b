import type { TransportContext } from '@ethel/core';
import { BELOW_CACHE, internalsOf } from '../shared/context.js';
import { backgroundTimer } from '../shared/waiting.js';

/** The time limit of a request that no call waits for, in milliseconds. */
const BACKGROUND_TIMEOUT = 30_000;

/** One request that several calls may wait for. It is aborted only when the last of them leaves. */
export class Flight<T> {
  /** Once a call has given up on it, its retry must not wait for the same request again. */
  isOpen: boolean = true;
  readonly result: Promise<T>;
  readonly #controller = new AbortController();
  readonly #waiters = new Set<TransportContext>();
  readonly #pauses = new Set<Promise<unknown>>();
  #isInBackground = false;
  #reason: unknown;

  /** `first` is the context of the call that starts it, whose settings it takes. */
  constructor(first: TransportContext, send: (context: TransportContext) => Promise<T>) {
    this.result = send(this.#contextLike(first));
    this.result.catch(() => {});
  }

  /** Lets it run with nobody waiting. */
  runInBackground(): void {
    this.#isInBackground = true;
    const timer = backgroundTimer(() => this.#abort(undefined), BACKGROUND_TIMEOUT);
    this.result.finally(() => clearTimeout(timer)).catch(() => {});
  }

  wait(context: TransportContext): Promise<T> {
    const { signal } = context;
    return new Promise<T>((resolve, reject) => {
      const leave = (): void => {
        this.isOpen = false;
        this.#waiters.delete(context);
        if (!this.#waiters.size && !this.#isInBackground) this.#abort(internalsOf(context).reason);
        reject(signal.reason);
      };
      if (signal.aborted) return leave();
      signal.addEventListener('abort', leave);
      this.#waiters.add(context);
      for (const pause of this.#pauses) void context.withoutTimeout?.(pause);
      void this.result.then(resolve, reject).then(() => signal.removeEventListener('abort', leave));
    });
  }

  #abort(reason: unknown): void {
    this.isOpen = false;
    this.#reason = reason;
    this.#controller.abort();
  }

  /** A wait further down, such as for a rate limit, pauses the timeout of every waiting call. */
  #withoutTimeout<Value>(waiting: Promise<Value>): Promise<Value> {
    const forget = (): boolean => this.#pauses.delete(pause);
    const pause: Promise<unknown> = waiting.then(forget, forget);
    this.#pauses.add(pause);
    for (const context of this.#waiters) void context.withoutTimeout?.(pause);
    return waiting;
  }

  /** A copy of the first call's context, without anything that depends on when that call ends. */
  #contextLike(first: TransportContext): TransportContext {
    const { signal } = this.#controller;
    const own = {
      [BELOW_CACHE]: true,
      signal,
      withoutTimeout: <Value>(waiting: Promise<Value>) => this.#withoutTimeout(waiting),
      cancel: (reason: unknown) => this.#abort(reason),
      onCancel(listener: (reason: unknown) => void): void {
        if (signal.aborted) listener(signal.reason);
        else signal.addEventListener('abort', () => listener(signal.reason));
      },
    };
    return new Proxy(own, {
      get: (_, name): unknown => {
        if (name === 'reason') return this.#reason;
        if (name in own) return Reflect.get(own, name);
        const value: unknown = Reflect.get(first, name);
        return typeof value === 'function' && name !== 'ownTransport' ? value.bind(first) : value;
      },
    });
  }
}
