import { DecodeError } from '../../http/errors/errors.js';

const REMEMBERED = 1000;

/** FNV-1a, so that an event is remembered without its data. */
function hash(text: string): string {
  let sum = 0x811c9dc5;
  for (let index = 0; index < text.length; index++)
    sum = Math.imul(sum ^ text.charCodeAt(index), 0x1000193);
  return `${text.length} ${sum} `;
}

function remember(list: string[], entry: string): void {
  if (list.push(entry) > REMEMBERED) list.shift();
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
  readonly #ids: string[] = [];
  #firstId: string | undefined;
  /** Whether this connection has yet to name an id. */
  #isFresh = true;

  reopen(): void {
    this.#expected = this.#latest.slice();
    this.#isFresh = true;
  }

  /** Takes the id of a finished block. One that has not come before ends the repeats. */
  reach(id: string): void {
    this.#isFresh = false;
    if (this.#expected) {
      if (id === this.id) return;
      if (id === this.#firstId && this.count > REMEMBERED)
        throw new DecodeError('the server ignored Last-Event-ID, and started the stream again');
      if (this.#ids.includes(id)) return;
    }
    this.#expected = undefined;
    this.#firstId ??= id;
    remember(this.#ids, (this.id = id));
  }

  isNew(id: string | undefined, content: string): boolean {
    const print = hash(content);
    const key = print + (id ?? '');
    if (this.#expected) {
      // A greeting that came before the first id comes before it on every connection.
      const isGreeting = this.#isFresh && !this.#expected.includes(key);
      const index = this.#expected.indexOf(isGreeting ? print : key);
      if (index >= 0) return !this.#expected.splice(index, 1);
    }
    remember(this.#latest, key);
    this.unfinished = undefined;
    this.count++;
    return true;
  }

  /**
   * If two connections end in the same way in the middle of an event, the server has no more of it.
   */
  awaitsAgain(data: string): boolean {
    if (data === this.unfinished) return false;
    this.unfinished = data;
    return true;
  }
}
