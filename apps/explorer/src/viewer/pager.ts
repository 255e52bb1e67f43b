import { plainText, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { wrap } from '../text/wrap.js';
import { Matches } from './matches.js';
import type { Viewer } from './viewer.js';

/** A line that grows is wrapped again each time, so past this length a new one is begun. */
const LONGEST_CONTINUED = 20_000;

/** Lines of text, wrapped once for each width and then scrolled. */
export class Pager implements Viewer {
  height = 1;
  readonly #source: Line[];
  #rows: Line[] = [];
  /** The first row of each line that has been wrapped. */
  #starts: number[] = [];
  #width = 0;
  #top = 0;
  #matches: Matches | undefined;
  #matchedLine = -1;

  constructor(lines: Line[] = []) {
    this.#source = lines;
  }

  static of(text: string): Pager {
    const pager = new Pager();
    pager.write(text);
    pager.move(-Infinity);
    return pager;
  }

  get isEmpty(): boolean {
    return this.#source.length === 0;
  }

  get searching(): boolean {
    return this.#matches !== undefined;
  }

  get position(): string {
    const total = this.#rows.length;
    if (this.#matches) return this.#matches.summary;
    if (total <= this.height) return '';
    return `${this.#top + 1}–${Math.min(total, this.#top + this.height)} of ${total}`;
  }

  /** Adds text, which may go on with the last line. A reader who is at the end stays there. */
  write(text: string): void {
    if (this.#top >= this.#rows.length - this.height) this.#top = Infinity;
    const goesOn = plainText(this.#source.at(-1) ?? []).length < LONGEST_CONTINUED;
    const unfinished = goesOn ? plainText(this.#source.pop() ?? []) : '';
    if (this.#starts.length > this.#source.length) this.#rows.length = this.#starts.pop() ?? 0;
    for (const line of (unfinished + text).split(/\r?\n/)) this.#source.push([span(line)]);
  }

  move(by: number): void {
    this.#top = Number.isFinite(by) ? this.#top + by : by;
    if (this.#width > 0) this.#layOut(this.#width);
  }

  search(text: string): void {
    this.#matches = text ? new Matches(text) : undefined;
    this.#matchedLine = this.#starts.findLastIndex((start) => start <= this.#top) - 1;
    this.nextMatch(1);
  }

  nextMatch(direction: 1 | -1): void {
    this.#matches?.scan(this.#starts.length, (line) => plainText(this.#source[line] ?? []));
    const line = this.#matches?.beyond(this.#matchedLine, direction);
    if (line === undefined) return;
    this.#matchedLine = line;
    const start = this.#starts[line] ?? 0;
    const rows = this.#rows.slice(start, this.#starts[line + 1]);
    const within = rows.findIndex((row) => this.#matches?.isIn(plainText(row)));
    this.#top = start + Math.max(0, within) - (this.height >> 1);
  }

  /** How many rows the whole text takes. */
  rowCount(width: number): number {
    this.#layOut(width);
    return this.#rows.length;
  }

  lines(width: number, height: number): Line[] {
    this.height = height;
    this.#layOut(width);
    const rows = this.#rows.slice(this.#top, this.#top + height);
    return rows.map((row) => this.#matches?.highlight(row) ?? row);
  }

  #layOut(width: number): void {
    if (width !== this.#width) [this.#width, this.#rows, this.#starts] = [width, [], []];
    for (const line of this.#source.slice(this.#starts.length)) {
      this.#starts.push(this.#rows.length);
      for (const row of wrap(line, width)) this.#rows.push(row);
    }
    this.#top = Math.max(0, Math.min(this.#top, this.#rows.length - this.height));
  }
}
