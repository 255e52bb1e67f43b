import { setImmediate } from 'node:timers/promises';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';

/** A search reads this many characters, then lets keys and drawing have their turn. */
const SLICE = 250_000;

/** The rows to look through, which may grow in number. */
interface Searchable {
  count(): number;
  textAt(row: number): string;
}

/** The rows of a document that hold a text, and the one the reader is at. */
export class Matches {
  readonly #text: string;
  readonly #pattern: RegExp;
  readonly #document: Searchable;
  readonly #rows: number[] = [];
  #scanned = 0;
  #finished = false;
  #abandoned = false;
  #current = -1;

  constructor(text: string, document: Searchable) {
    this.#text = text;
    this.#document = document;
    this.#pattern = new RegExp(`(${text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')})`, 'i');
  }

  get summary(): string {
    if (!this.#finished) return 'searching…';
    if (this.#rows.length === 0) return `no match for "${this.#text}"`;
    return `match ${this.#current + 1} of ${this.#rows.length}`;
  }

  isIn(text: string): boolean {
    return this.#pattern.test(text);
  }

  /** Looks through every row, then calls `done`. In a short document, it does so at once. */
  findAll(done: () => void): Promise<void> | undefined {
    if (this.#abandoned) return undefined;
    if (!this.#scan(SLICE)) return setImmediate().then(() => this.findAll(done));
    done();
    return undefined;
  }

  abandon(): void {
    this.#abandoned = true;
  }

  /** The nearest match beyond a row, going round at either end. */
  beyond(row: number, direction: 1 | -1): number | undefined {
    this.#scan(Infinity);
    const rows = this.#rows;
    const bound = direction === 1 ? row + 1 : row;
    let [low, high] = [0, rows.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if ((rows[middle] ?? 0) < bound) low = middle + 1;
      else high = middle;
    }
    this.#current = (low + (direction === 1 ? 0 : rows.length - 1)) % rows.length;
    return rows[this.#current];
  }

  highlight(line: Line): Line {
    return line.flatMap(({ text, style }) =>
      text
        .split(this.#pattern)
        .map((part, index) => ({ text: part, style: index % 2 ? theme.match : style })),
    );
  }

  /** Reads up to that many characters of the rows not yet seen, and says if none are left. */
  #scan(characters: number): boolean {
    const total = this.#document.count();
    for (let left = characters; left > 0 && this.#scanned < total; this.#scanned++) {
      const text = this.#document.textAt(this.#scanned);
      if (this.isIn(text)) this.#rows.push(this.#scanned);
      left -= text.length + 1;
    }
    return (this.#finished = this.#scanned >= total);
  }
}
