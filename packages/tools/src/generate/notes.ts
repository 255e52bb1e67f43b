import type { Operation } from '../openapi/operations/operation.js';

/** Something in the description that the SDK does not express. */
export interface GeneratorNote {
  /** What it is, and what to do about it. */
  message: string;
  /** Operations such as `GET /pets`, or other parts of the description. May be empty. */
  places: string[];
}

/** Collects notes, each message once with all of its places. */
export class Notes {
  readonly #places = new Map<string, Set<string>>();

  add(message: string, place?: string): void {
    const places = this.#places.get(message) ?? new Set();
    this.#places.set(message, place === undefined ? places : places.add(place));
  }

  about({ method, path }: Operation): Note {
    return (message, detail) =>
      this.add(message, `${method} ${path}${detail ? ` (${detail})` : ''}`);
  }

  list(): GeneratorNote[] {
    return Array.from(this.#places, ([message, places]) => ({ message, places: [...places] }));
  }
}

/** Adds a note about one operation. */
export type Note = (message: string, detail?: string) => void;
