import { DecodeError } from '../../http/errors/errors.js';

const REMEMBERED = 1000;

/** FNV-1a, so that an event is remembered without its data. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x1000193);
  return `${text.length} ${sum} `;
}

/**
 * Where a stream that may reconnect has got to. Servers send again the event that `Last-Event-ID`
 * names, the events after it that had no id, or everything, so the latest events are remembered.
 */
export class Trail {
  /** The id to go on from. */
  id: string | undefined;
  /** The wait that the server asked for. */
  retry: number | undefined;
  /** How many events were given. */
  count: number = 0;
  /** An event that a connection ended in, and that the next should bring whole. */
  unfinished: string | undefined;
  readonly #latest: string[] = [];
  /** Those of the latest events that this connection may still repeat. */
  #expected: string[] | undefined;
  #firstWithId: string | undefined;
  /** The latest id of this connection itself. */
  #ownId: string | undefined;

  reopen(): void {
    this.#expected = this.#latest.slice();
    this.#ownId = undefined;
  }

  /** Takes the id of a finished block, unless that only repeats what came before. */
  reach(id: string | undefined): void {
    if (!this.#expected) this.id = id;
  }

  isNew(id: string | undefined, hasOwnId: boolean, content: string): boolean {
    const print = hash(content);
    const key = print + (id ?? '');
    if (hasOwnId) this.#ownId = id;
    if (this.#expected) {
      // A greeting that came before the first id comes before it on every connection.
      const isGreeting = this.#ownId === undefined && !this.#expected.includes(key);
      const index = this.#expected.indexOf(isGreeting ? print : key);
      if (index >= 0) return !this.#expected.splice(index, 1);
      if (hasOwnId && key === this.#firstWithId && id !== this.id)
        throw new DecodeError('the server ignored Last-Event-ID, and started the stream again');
      if (hasOwnId) this.#expected = undefined;
    }
    if (hasOwnId) this.#firstWithId ??= key;
    if (this.#latest.push(key) > REMEMBERED) this.#latest.shift();
    this.unfinished = undefined;
    this.count++;
    return true;
  }

  /** An event that ends two connections in the same way is as whole as the server makes it. */
  awaitsAgain(data: string): boolean {
    if (data === this.unfinished) return false;
    this.unfinished = data;
    return true;
  }
}
