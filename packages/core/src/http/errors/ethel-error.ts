import { parseJson } from '../json/parse.js';
import { stringifyJson } from '../json/stringify.js';

/** What an error's constructor accepts in addition to the message. */
export interface EthelErrorOptions {
  cause?: unknown;
  /** What to do about it, as a sentence. */
  hint?: string;
}

/** The base of every error that Ethel throws. */
export class EthelError extends Error {
  /**
   * Names the class in every copy of the core, minified or not.
   * @internal
   */
  static ethelClass: string = 'EthelError';

  /**
   * A program may hold two copies of the core, and an error of one must be caught as the other's.
   * @internal
   */
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Object.prototype.isPrototypeOf.call(this.prototype, value as object)) return true;
    // An author's subclass only inherits the name, and is matched in the usual way.
    if (!Object.hasOwn(this, 'ethelClass')) return false;
    let Class = (value as object | undefined)?.constructor as typeof EthelError | undefined;
    while (Class?.ethelClass && Class.ethelClass !== this.ethelClass) {
      Class = Object.getPrototypeOf(Class) as typeof EthelError;
    }
    return !!Class?.ethelClass;
  }

  override name: string = 'EthelError';
  /**
   * Identifies the kind of error. Unlike the message, it stays the same from release to release.
   */
  readonly code: string = 'ETHEL';
  /** The operation's name, such as `Gists.withId`. */
  declare operation?: string;
  /**
   * The request, with credentials masked. If the error came before the request was finished, `url`
   * is the path template.
   */
  declare request?: { method: string; url: string };

  readonly #problem: string;
  readonly #hint: string;

  constructor(message: string, options: EthelErrorOptions = {}) {
    const hint = options.hint ? ` ${options.hint}` : '';
    super(hint ? `${message}.${hint}` : message, options);
    this.#problem = message;
    this.#hint = hint;
  }

  /**
   * The error as plain data, for logs. A `bigint` becomes text, because `JSON.stringify` throws on
   * it.
   */
  toJSON(): Record<string, unknown> {
    const text = stringifyJson(Object.assign({ message: this.message }, this as object));
    return parseJson(text, 'string') as Record<string, unknown>;
  }

  /** @internal */
  locate(operation: string, method: string, url: string): void {
    this.operation = operation;
    this.request = { method, url };
    // A script's operation is named by its path, which the request already shows.
    const prefix = operation.includes('/') ? '' : `${operation}: `;
    const where = `${method} ${url}`.trim();
    this.message = `${prefix}${this.#problem.replace(/\.$/, '')} (${where}).${this.#hint}`;
  }
}
