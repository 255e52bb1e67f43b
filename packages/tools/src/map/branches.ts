import type { MapBranch } from './map-tree.js';
import { isOrigin } from './segments.js';

/** What a branch is called on a map: `/gists`, or a URL as it is. */
export function titleOf({ segment, path }: MapBranch): string {
  return path === '/' || isOrigin(segment) ? segment : `/${segment}`;
}

/** A branch and all below it, parents first. */
export function branchesOf(branch: MapBranch, found: MapBranch[] = []): MapBranch[] {
  found.push(branch);
  for (const child of branch.children) branchesOf(child, found);
  return found;
}
