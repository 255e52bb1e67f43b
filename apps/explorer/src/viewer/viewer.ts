import type { Line } from '../text/line.js';

/** Something longer than the room for it. */
export interface Scrollable {
  /** Moves by rows; an infinite number goes to either end. */
  move(by: number): void;
  /** How many rows it last had room for. */
  readonly height: number;
}

/** A document that is drawn a screenful at a time. */
export interface Viewer extends Scrollable {
  lines(width: number, height: number, focused: boolean): Line[];
  /** Marks what holds the text, whatever its case, and goes to the first match from here on. */
  search(text: string): Promise<void> | undefined;
  nextMatch(direction: 1 | -1): void;
  readonly searching: boolean;
  /** Where the reader is, in a few words. */
  readonly position: string;
}
