import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import type { EthelEvent } from '@ethel/core';

/** A failed attempt that will be made again. */
export interface Wait {
  /** Absent when no response came. */
  status: number | undefined;
  error: unknown;
  /** On the clock of `performance.now()`. */
  until: number;
}

/** How a call's requests are going, as the core's events tell. One call runs at a time. */
export class Attempts {
  /** The number of the latest request's attempt, or of the one that is waited for. */
  number = 1;
  wait: Wait | undefined;
  /** The requests so far, without their retries. */
  requestCount = 0;

  /** Follows the events until the signal aborts or the work ends. */
  async follow(signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    const listener = (event: unknown): void => {
      if (!signal.aborted) this.#take(event as EthelEvent);
    };
    const channels = ['ethel:request', 'ethel:retry'];
    this.number = 1;
    this.wait = undefined;
    for (const name of channels) subscribe(name, listener);
    try {
      await work();
    } finally {
      for (const name of channels) unsubscribe(name, listener);
    }
  }

  #take(event: EthelEvent): void {
    if (event.type === 'retry') {
      const { status, error, delay, attempt } = event;
      this.number = attempt + 1;
      this.wait = { status, error, until: performance.now() + delay };
    } else {
      this.number = event.attempt;
      this.wait = undefined;
      if (event.attempt === 1) this.requestCount++;
    }
  }
}
