import { Readable } from 'node:stream';
import type { Writable } from 'node:stream';

/**
 * A request body of unknown length. When undici aborts a request over HTTP/2 it ends the body in the
 * normal way, so the server would take the part that it has for the whole.
 */
export class Upload extends Readable {
  readonly #chunks: AsyncIterator<Uint8Array>;
  #destination: Writable | undefined;

  constructor(chunks: AsyncIterator<Uint8Array>) {
    super();
    this.#chunks = chunks;
  }

  override _read(): void {
    this.#chunks.next().then(
      ({ done, value }: IteratorResult<Uint8Array, unknown>) => {
        if (done) this.push(null);
        else if (value.length) this.push(value);
        else this._read();
      },
      (error: Error) => this.destroy(error),
    );
  }

  override _destroy(error: Error | null, done: (error: Error | null) => void): void {
    this.#chunks.return?.().catch(() => {});
    done(error);
  }

  /** undici pipes a body only into an HTTP/2 stream. */
  override pipe<T extends NodeJS.WritableStream>(destination: T, options?: { end?: boolean }): T {
    this.#destination = destination as unknown as Writable;
    return super.pipe(destination, options);
  }

  /** Wraps undici's function for aborting, so that the server sees the upload break off. */
  guard(abort: (reason: unknown) => void): (reason: unknown) => void {
    return (reason) => {
      this.#destination?.destroy(new Error('The upload was cancelled.'));
      abort(reason);
    };
  }
}
