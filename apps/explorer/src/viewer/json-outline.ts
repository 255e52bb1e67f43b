import { addRows, closeRow } from './json-rows.js';
import type { JsonRow } from './json-rows.js';

/** A value's rows and which of them are folded. No step visits a row that a fold hides. */
export class JsonOutline {
  readonly rows: JsonRow[] = [];
  #allFolded = false;
  /** Rows that differ from the rest, so that folding everything need not visit every row. */
  readonly #exceptions = new Map<number, boolean>();

  constructor(value: unknown) {
    addRows(this.rows, [undefined, value], -1);
  }

  /** Adds items to the list at the root, and gives the row of the first. */
  append(items: unknown[]): number {
    const [root] = this.rows;
    if (!root || items.length === 0) return 0;
    if (root.kind === 'open') this.rows.pop();
    root.kind = 'open';
    const first = this.rows.length;
    for (const item of items) {
      (root.value as unknown[]).push(item);
      addRows(this.rows, [root.size++, item], 0);
    }
    closeRow(this.rows, root, 0);
    return first;
  }

  isFolded(index: number): boolean {
    if (this.rows[index]?.kind !== 'open') return false;
    return this.#exceptions.get(index) ?? (this.#allFolded && index > 0);
  }

  setFolded(index: number, folded: boolean): void {
    this.#exceptions.set(index, folded);
  }

  /** Folds or unfolds everything below the root. */
  foldAll(folded: boolean): void {
    this.#allFolded = folded;
    this.#exceptions.clear();
  }

  reveal(index: number): void {
    for (const holder of this.#holders(index)) this.setFolded(holder, false);
  }

  /** The row itself, or the fold that hides it. */
  visibleFor(index: number): number {
    return this.#holders(index).findLast((holder) => this.isFolded(holder)) ?? index;
  }

  /** The visible row that many rows away, or the one at the end. */
  step(from: number, by: number): number {
    if (!Number.isFinite(by)) return by < 0 ? 0 : this.visibleFor(this.rows.length - 1);
    let index = from;
    for (let left = Math.abs(by); left > 0; left--) {
      index = (by > 0 ? this.#after(index) : this.#before(index)) ?? index;
    }
    return index;
  }

  visible(from: number, count: number): number[] {
    const indexes: number[] = [];
    for (let at: number | undefined = from; at !== undefined && indexes.length < count;) {
      indexes.push(at);
      at = this.#after(at);
    }
    return indexes;
  }

  #after(index: number): number | undefined {
    const next = (this.isFolded(index) ? this.rows[index]!.partner : index) + 1;
    return next < this.rows.length ? next : undefined;
  }

  #before(index: number): number | undefined {
    const row = this.rows[index - 1];
    return row && (row.kind === 'close' && this.isFolded(row.partner) ? row.partner : index - 1);
  }

  /** The rows that open what holds a row, innermost first. */
  #holders(index: number): number[] {
    const row = this.rows[index];
    const holders = row?.kind === 'close' ? [row.partner] : [];
    for (let at = row?.parent ?? -1; at >= 0; at = this.rows[at]!.parent) holders.push(at);
    return holders;
  }
}
