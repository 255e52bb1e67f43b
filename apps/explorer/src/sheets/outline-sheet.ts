import type { Binding, Sheet } from '../session/overlays.js';
import type { Session } from '../session/session.js';
import { span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
import { List } from '../viewer/list.js';
import { scrollKeys } from './scroll-keys.js';

/** A row of a page that has a cursor. */
export interface Entry {
  line(width: number): Line;
  /** What opens under it. */
  members?: (() => Entry[]) | undefined;
  /** Where Enter leads, if it has no members. */
  follow?: [does: string, run: () => unknown] | undefined;
  /** The cursor starts here. */
  first?: boolean;
}

interface Row {
  entry: Entry;
  depth: number;
  isOpen?: boolean;
}

/** Rows that open in place, as the members of an object do. */
class Outline {
  readonly list: List<Row>;

  constructor(entries: Entry[]) {
    this.list = new List(entries.map((entry): Row => ({ entry, depth: 0 })));
    this.list.move(entries.findIndex(({ first }) => first));
  }

  open(): void {
    const { current: row, items, index } = this.list;
    if (!row?.entry.members || row.isOpen) return;
    const members = row.entry.members().map((entry) => ({ entry, depth: row.depth + 1 }));
    row.isOpen = true;
    this.list.items = items.toSpliced(index + 1, 0, ...members);
    this.list.reveal(members.length);
  }

  /** Closes the row, or else goes to the one that holds it. Says whether there was either. */
  close(): boolean {
    const { current: row, items, index } = this.list;
    if (row?.isOpen) {
      const end = items.findIndex(({ depth }, at) => at > index && depth <= row.depth);
      items.splice(index + 1, (end < 0 ? items.length : end) - index - 1);
      row.isOpen = false;
    } else if (row?.depth) {
      this.list.index = items.findLastIndex(({ depth }, at) => at < index && depth < row.depth);
    } else return false;
    return true;
  }
}

function draw({ entry, depth, isOpen }: Row, width: number): Line {
  const mark = !entry.members ? '  ' : isOpen ? '▾ ' : '▸ ';
  const lead = ' '.repeat(Math.min(2 * depth, width >> 1)) + mark;
  return [span(lead, theme.faint), ...entry.line(width - lead.length)];
}

/** Shows entries to open and follow. Backspace leads back to the sheet that is showing now. */
export function showOutline(session: Session, title: string, entries: Entry[]): void {
  const outline = new Outline(entries);
  const { list } = outline;
  const previous = session.sheet;
  const back = (): void => void (session.sheet = previous ?? sheet);

  function forward(): Binding[] {
    const { entry, isOpen } = list.current ?? {};
    const keys = ['enter', 'right', 'l', 'space'];
    if (entry?.members && !isOpen)
      return [{ keys, hint: ['enter', 'open'], run: () => outline.open() }];
    if (entry?.members)
      return [{ keys: ['enter', 'space'], hint: ['enter', 'fold'], run: () => outline.close() }];
    return entry?.follow ? [{ keys, hint: ['enter', entry.follow[0]], run: entry.follow[1] }] : [];
  }
  const sheet: Sheet = {
    title,
    rowCount: () => list.items.length,
    lines: (width, height) => list.lines(width, height, (row) => draw(row, width), true),
    note: () =>
      list.items.length > list.height ? `${list.index + 1} of ${list.items.length}` : '',
    get bindings(): Binding[] {
      return [
        ...forward(),
        { keys: ['down', 'j'], hint: ['↑↓', 'move'], run: () => list.move(1) },
        { keys: ['left', 'h'], run: () => outline.close() || back() },
        { keys: ['backspace'], hint: previous && ['←', 'back'], run: back },
        { keys: ['escape', 'q'], hint: ['esc', 'close'], run: () => (session.sheet = undefined) },
        ...scrollKeys(list),
      ];
    },
  };
  session.sheet = sheet;
}
