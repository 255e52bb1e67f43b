class Passing {
  constructor(target: object) {
    return target;
  }
}

/** A value that is kept on other people's objects. It cannot be changed once it is set. */
export interface HiddenField<T> {
  get: (target: object) => T | undefined;
  set: (target: object, value: T) => void;
}

/**
 * Works as a `WeakMap` does, by adding a private field to each key. With a new key for each call, a
 * `WeakMap` makes every garbage collection slow.
 */
export function hiddenField<T>(): HiddenField<T> {
  return class Field extends Passing {
    #value: T | undefined;

    static get = (target: object): T | undefined => (#value in target ? target.#value : undefined);

    static set = (target: object, value: T): void => {
      if (!(#value in target)) new Field(target).#value = value;
    };
  };
}
