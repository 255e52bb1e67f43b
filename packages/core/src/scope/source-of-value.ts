import type { EthelResponse } from '../http/messages.js';

/** Gives the response that a promise's value came from, once that promise has resolved. */
export type ValueSource = () => Promise<EthelResponse> | undefined;

class Passing {
  constructor(target: object) {
    return target;
  }
}

/** Puts a private field on a promise: it does not show, and costs far less than a `WeakMap` entry. */
class Marked extends Passing {
  #source: ValueSource | undefined;

  static mark(promise: object, source: ValueSource): void {
    if (!(#source in promise) && Object.isExtensible(promise)) new Marked(promise).#source = source;
  }

  static sourceOf(promise: object): ValueSource | undefined {
    return #source in promise ? promise.#source : undefined;
  }
}

/* oxlint-disable typescript/unbound-method -- neither uses this */
export const markSource: (promise: object, source: ValueSource) => void = Marked.mark;
export const sourceOf: (promise: object) => ValueSource | undefined = Marked.sourceOf;
