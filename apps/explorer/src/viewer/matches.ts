import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';

/** The rows of a document that hold a text, and the one the reader is at. */
export class Matches {
  readonly #text: string;
  readonly #pattern: RegExp;
  readonly #rows: number[] = [];
  #scanned = 0;
  #current = -1;

  constructor(text: string) {
    this.#text = text;
    this.#pattern = new RegExp(`(${text.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')})`, 'i');
  }

  get summary(): string {
    if (this.#rows.length === 0) return `no match for "${this.#text}"`;
    return `match ${this.#current + 1} of ${this.#rows.length}`;
  }

  isIn(text: string): boolean {
    return this.#pattern.test(text);
  }

  /** Looks through the rows that it has not seen yet. */
  scan(count: number, textAt: (row: number) => string): void {
    for (; this.#scanned < count; this.#scanned++) {
      if (this.isIn(textAt(this.#scanned))) this.#rows.push(this.#scanned);
    }
  }

  /** The nearest match beyond a row, going round at either end. */
  beyond(row: number, direction: 1 | -1): number | undefined {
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
}
