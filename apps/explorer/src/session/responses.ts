import type { ResponseView } from '../call/response-view.js';

/** A response can hold many megabytes. */
const KEPT = 30;

/** The last response of each operation that was sent lately. */
export class Responses {
  /** The only one whose call can still be running. */
  latest: ResponseView | undefined;
  readonly #byOperation = new Map<string, ResponseView>();

  of(operation: string | undefined): ResponseView | undefined {
    return operation === undefined ? undefined : this.#byOperation.get(operation);
  }

  /** Makes a response the latest, and cancels the call that was running. */
  add(response: ResponseView): void {
    if (response !== this.latest) this.latest?.call.cancel();
    this.latest = response;
    this.#byOperation.delete(response.operation);
    this.#byOperation.set(response.operation, response);
    for (const name of [...this.#byOperation.keys()].slice(0, -KEPT))
      this.#byOperation.delete(name);
  }

  clear(): void {
    this.latest?.call.cancel();
    this.latest = undefined;
    this.#byOperation.clear();
  }
}
