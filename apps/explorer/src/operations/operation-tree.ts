import type { MapTree } from '@ethel/tools/internal';
import type { Line } from '../text/line.js';
import { List } from '../viewer/list.js';
import { operationSearch } from './search.js';
import { treeLine } from './tree-line.js';
import { rowsOf, untouchedPaths, withoutFolded } from './tree-rows.js';
import type { TreeRow } from './tree-rows.js';

/** The map as a foldable list of paths and operations, or what a search finds in it. */
export class OperationTree {
  readonly list: List<TreeRow> = new List<TreeRow>([]);
  #rows: TreeRow[] = [];
  #find: (query: string) => TreeRow[] = () => [];
  #operationCount = 0;
  #searching = false;
  #folded: Set<string>;

  constructor(map: MapTree) {
    this.#folded = new Set(untouchedPaths(map.root));
    this.show(map);
  }

  get operationCount(): number {
    return this.#operationCount;
  }

  /** Whether the list holds what a search found. */
  get searching(): boolean {
    return this.#searching;
  }

  /** Shows another map, keeping the folds and the operation at the cursor. */
  show(map: MapTree): void {
    const name = this.list.current?.operation?.name;
    this.#rows = rowsOf(map.root);
    this.#operationCount = this.#rows.filter((row) => row.operation?.name !== undefined).length;
    this.#find = operationSearch(this.#rows);
    if (name === undefined || !this.goToOperation(name)) {
      this.goTo(this.#rows.find((row) => row.operation?.name !== undefined));
    }
  }

  /** Shows the whole tree, opened as far as needed, with the cursor on this row. */
  goTo(target: TreeRow | undefined): void {
    const row = this.#rows.find(
      ({ branch, operation }) => branch === target?.branch && operation === target.operation,
    );
    for (const { branch } of this.#holdersOf(row)) this.#folded.delete(branch.path);
    const visible = withoutFolded(this.#rows, this.#folded);
    const wasShown = !this.#searching && this.list.items.length > 0;
    this.#searching = false;
    this.list.show(visible, row ? visible.indexOf(row) : 0, !wasShown);
  }

  /** Says whether the SDK has an operation of that name. */
  goToOperation(name: string): boolean {
    const row = this.#rows.find(({ operation }) => operation?.name === name);
    if (row) this.goTo(row);
    return row !== undefined;
  }

  search(query: string): void {
    this.#searching = true;
    this.list.show(this.#find(query), 0);
  }

  toggle(): void {
    const row = this.list.current;
    if (row && this.#isFolded(row)) this.unfold();
    else this.fold();
  }

  /** Folds the path at the cursor, or else goes to the path that holds the row. */
  fold(): void {
    const row = this.list.current;
    if (!row) return;
    const canFold = !row.operation && !this.#isFolded(row);
    if (canFold) this.#folded.add(row.branch.path);
    this.goTo(canFold ? row : (this.#holdersOf(row).at(-1) ?? row));
  }

  unfold(): void {
    const row = this.list.current;
    if (row && this.#folded.delete(row.branch.path)) this.goTo(row);
  }

  foldAll(folded: boolean): void {
    const row = this.list.current;
    this.#folded = new Set(folded ? this.#rows.map(({ branch }) => branch.path) : []);
    this.goTo(folded ? (this.#holdersOf(row)[0] ?? row) : row);
  }

  lines(width: number, height: number, focused: boolean): Line[] {
    const draw = (row: TreeRow): Line => treeLine(row, this.#isFolded(row), width);
    return this.list.lines(width, height, draw, focused);
  }

  #isFolded({ branch, operation }: TreeRow): boolean {
    return !operation && this.#folded.has(branch.path);
  }

  /** The paths that hold a row, outermost first. */
  #holdersOf(row: TreeRow | undefined): TreeRow[] {
    const trail: TreeRow[] = [];
    if (!row) return trail;
    for (const other of this.#rows) {
      if (other === row) break;
      trail[other.depth] = other;
    }
    return trail.slice(0, row.depth);
  }
}
