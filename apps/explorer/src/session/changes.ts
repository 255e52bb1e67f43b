const FRAME_MS = 40;

/** Tells the screen when to draw again. */
export class Changes {
  #version = 0;
  #timer: NodeJS.Timeout | undefined;
  readonly #listeners = new Set<() => void>();

  readonly version = (): number => this.#version;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  };

  readonly now = (): void => {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#version++;
    for (const listener of this.#listeners) listener();
  };

  /** For changes that may come faster than anyone can read. */
  readonly soon = (): void => {
    this.#timer ??= setTimeout(this.now, FRAME_MS).unref();
  };
}
