import { plainText, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { wrap } from '../text/wrap.js';

/** A longer line is kept in pieces, so that showing part of it never wraps all of it. */
const LONGEST_PIECE = 4000;
const MOST_REMEMBERED = 500;

/** A row on the screen: which line it is part of, and which of that line's rows it is. */
export interface Place {
  line: number;
  row: number;
}

export const isBefore = (one: Place, other: Place): boolean =>
  one.line < other.line || (one.line === other.line && one.row < other.row);

/** Where the piece that starts here ends: after a space if one is near, and never in a character. */
function endOfPiece(text: string, start: number): number {
  const limit = start + LONGEST_PIECE;
  const space = text.slice(limit - 80, limit).lastIndexOf(' ');
  if (space >= 0) return limit - 79 + space;
  return (text.codePointAt(limit - 1) ?? 0) > 0xffff ? limit - 1 : limit;
}

/** Lines that are wrapped only when they are looked at. */
export class WrappedText {
  readonly #lines: Line[];
  /** The pieces that continue in the next one. */
  readonly #continued = new Set<number>();
  readonly #wrapped = new Map<number, Line[]>();
  #width = 80;

  constructor(lines: Line[]) {
    this.#lines = lines;
  }

  get length(): number {
    return this.#lines.length;
  }

  get last(): Place {
    const line = Math.max(0, this.length - 1);
    return { line, row: Math.max(0, this.rowsOf(line).length - 1) };
  }

  wrapAt(width: number): void {
    if (width !== this.#width) this.#wrapped.clear();
    this.#width = width;
  }

  /** Adds text, which continues the last line. */
  write(text: string): void {
    const unfinished = plainText(this.#lines.pop() ?? []);
    this.#wrapped.delete(this.length);
    for (const line of (unfinished + text).split(/\r?\n/)) {
      let start = 0;
      while (line.length - start > LONGEST_PIECE) {
        this.#continued.add(this.length);
        this.#lines.push([span(line.slice(start, (start = endOfPiece(line, start))))]);
      }
      this.#lines.push([span(line.slice(start))]);
    }
  }

  /** A line's text. If it is a piece, that many characters of the next come with it. */
  textOf(line: number, overlap: number): string {
    const next = this.#continued.has(line) ? plainText(this.#lines[line + 1] ?? []) : '';
    return plainText(this.#lines[line] ?? []) + next.slice(0, overlap);
  }

  rowsOf(line: number): Line[] {
    const source = this.#lines[line];
    if (!source) return [];
    if (this.#wrapped.size > MOST_REMEMBERED) this.#wrapped.clear();
    const rows = this.#wrapped.get(line) ?? wrap(source, this.#width);
    this.#wrapped.set(line, rows);
    return rows;
  }

  rowsFrom({ line, row }: Place, count: number): Line[] {
    const rows = this.rowsOf(line).slice(row, row + count);
    for (let next = line + 1; next < this.length && rows.length < count; next++) {
      rows.push(...this.rowsOf(next).slice(0, count - rows.length));
    }
    return rows;
  }

  /** The place that many rows away, or the one at the end. */
  step(from: Place, by: number): Place {
    let [line, row] = [from.line, from.row + by];
    while (row < 0 && line > 0) row += this.rowsOf(--line).length;
    while (line < this.length - 1 && row >= this.rowsOf(line).length) {
      row -= this.rowsOf(line++).length;
    }
    return { line, row: Math.max(0, Math.min(row, this.rowsOf(line).length - 1)) };
  }
}
