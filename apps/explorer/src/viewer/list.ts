import { selected } from '../text/line.js';
import type { Line } from '../text/line.js';
import type { Scrollable } from './viewer.js';

/** Items with a cursor, of which only those in view are drawn. */
export class List<Item> implements Scrollable {
  height = 1;
  items: Item[];
  index = 0;
  #top = 0;
  #centre: 'now' | 'if-hidden' | undefined;

  constructor(items: Item[]) {
    this.items = items;
  }

  get current(): Item | undefined {
    return this.items[this.index];
  }

  /** Shows other items. The cursor's comes to the middle if asked, or if it is out of view. */
  show(items: Item[], index: number, centred: boolean = false): void {
    this.items = items;
    this.index = index;
    this.#centre = centred || this.#centre === 'now' ? 'now' : 'if-hidden';
  }

  move(by: number): void {
    this.index = Math.max(0, Math.min(this.index + by, this.items.length - 1));
  }

  lines(width: number, height: number, draw: (item: Item) => Line, focused: boolean): Line[] {
    this.height = height;
    const isOutside = this.index < this.#top || this.index >= this.#top + height;
    if (this.#centre === 'now' || (this.#centre && isOutside)) {
      this.#top = Math.max(0, this.index - (height >> 1));
    }
    this.#centre = undefined;
    const lowest = Math.min(this.index, Math.max(0, this.items.length - height));
    this.#top = Math.max(this.index - height + 1, Math.min(this.#top, lowest));
    return this.items
      .slice(this.#top, this.#top + height)
      .map((item, row) =>
        this.#top + row === this.index ? selected(draw(item), width, focused) : draw(item),
      );
  }
}
