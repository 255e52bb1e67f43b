import type { MapBranch, MapOperation } from '@ethel/tools/internal';

/** A path of the map, or one of its operations. */
export interface TreeRow {
  branch: MapBranch;
  operation?: MapOperation;
  depth: number;
  /** Where a search matched, as indexes into `searchText`. */
  matched?: ReadonlySet<number>;
}

/** Every row under the root, each path before its operations and then its children. */
export function rowsOf(root: MapBranch): TreeRow[] {
  const rows: TreeRow[] = [];
  function add(branch: MapBranch, depth: number): void {
    rows.push({ branch, depth });
    for (const operation of branch.operations) rows.push({ branch, operation, depth: depth + 1 });
    if (branch !== root) for (const child of branch.children) add(child, depth + 1);
  }
  // The header already names the root, and 80 columns have none to spare for indenting under it.
  if (root.operations.length > 0) add(root, 0);
  for (const child of root.children) add(child, 0);
  return rows;
}

export function withoutFolded(rows: TreeRow[], folded: ReadonlySet<string>): TreeRow[] {
  let hiddenBelow = Infinity;
  return rows.filter(({ branch, operation, depth }) => {
    if (depth > hiddenBelow) return false;
    hiddenBelow = !operation && folded.has(branch.path) ? depth : Infinity;
    return true;
  });
}

const isTouched = ({ kind, children }: MapBranch): boolean =>
  kind !== 'unimplemented' || children.some(isTouched);

/** The paths with nothing of the SDK at or under them. A description can bring hundreds. */
export function untouchedPaths(branch: MapBranch): string[] {
  return branch.children.flatMap((child) => [
    ...(isTouched(child) ? [] : [child.path]),
    ...untouchedPaths(child),
  ]);
}
