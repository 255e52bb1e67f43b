import { branchesOf } from '../../src/map/branches.js';
import { operationLabel } from '../../src/map/flags.js';
import type { MapBranch } from '../../src/map/map-tree.js';
import { isBare } from '../../src/map/picture/layout.js';

/** A map with more rows than this starts partly folded. */
const FIRST_ROWS: number = 40;

/** One text for each operation, so that `delete gists` wants one operation that is both. */
function searchTexts({ path, endpoints, operations }: MapBranch): string[] {
  const place = [path, ...endpoints.map(({ name }) => name)].join(' ');
  const texts = operations.map((each) => `${place} ${each.path} ${operationLabel(each)}`);
  return [place, ...texts].map((text) => text.toLowerCase());
}

/** Which branches show: those that are not folded away, and that lead to a match of the search. */
export class Outline {
  matches: ReadonlySet<MapBranch> = new Set();
  readonly #all: MapBranch[];
  readonly #foldedByHand = new Set<MapBranch>();
  #folded = this.#foldedByHand;
  #found: Set<MapBranch> | undefined;

  constructor(readonly root: MapBranch) {
    this.#all = branchesOf(root);
    if (this.#all.filter(({ children }) => children.length === 0).length <= FIRST_ROWS) return;
    // From the root outwards, unfold what the SDK implements for as long as there is room.
    this.foldAll();
    let room = FIRST_ROWS;
    const waiting = [...root.children];
    for (const branch of waiting) {
      const added = branch.children.length - 1;
      if (added < 0 || added > room / 2 || isBare(branch)) continue;
      room -= added;
      this.#folded.delete(branch);
      waiting.push(...branch.children);
    }
  }

  /** What a branch shows when it is unfolded. */
  childrenOf({ children }: MapBranch): MapBranch[] {
    return children.filter((child) => this.#found?.has(child) ?? true);
  }

  countBelow(branch: MapBranch): number {
    return this.childrenOf(branch).reduce((sum, child) => sum + 1 + this.countBelow(child), 0);
  }

  isFolded(branch: MapBranch): boolean {
    return this.#folded.has(branch);
  }

  setFolded(branch: MapBranch, folded: boolean): void {
    if (folded) this.#folded.add(branch);
    else this.#folded.delete(branch);
  }

  foldAll(): void {
    for (const branch of this.#all) this.setFolded(branch, branch !== this.root);
  }

  unfoldAll(): void {
    this.#folded.clear();
  }

  /** Keeps the paths that have every word. An empty search brings back the folds from before. */
  search(query: string): void {
    const words = query.toLowerCase().split(/\s+/).filter(Boolean);
    const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
    const active = words.length > 0;
    this.matches = new Set(this.#all.filter((each) => active && searchTexts(each).some(hasWords)));
    this.#folded = active ? new Set() : this.#foldedByHand;

    const found = new Set(this.matches);
    for (const branch of this.#all.toReversed()) {
      if (branch.children.some((child) => found.has(child))) found.add(branch);
    }
    this.#found = active ? found : undefined;
  }
}
