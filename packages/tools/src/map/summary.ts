import { plural } from '../usage/wording.js';
import { branchesOf } from './branches.js';
import { FLAGS, flagsOf } from './flags.js';
import type { Flag } from './flags.js';
import type { MapCoverage, MapKind, MapOperation, MapTree } from './map-tree.js';

/** The kinds in the order of a legend, each with what it means. */
export const KINDS: ReadonlyMap<MapKind, string> = new Map([
  ['enumerating', 'It can be enumerated'],
  ['executing', 'At least one method sends a request to it'],
  ['endpoint-only', 'A class has this path, but no method executes on it'],
  ['unimplemented', 'Nothing handles this path'],
]);

function operationsOf(tree: MapTree): MapOperation[] {
  return branchesOf(tree.root).flatMap(({ operations }) => operations);
}

/** How many operations carry each flag. Empty without a description. */
export function flagCounts(tree: MapTree): [Flag, number][] {
  if (!tree.coverage) return [];
  const flags = operationsOf(tree).flatMap(flagsOf);
  return FLAGS.map((flag) => [flag, flags.filter((each) => each === flag).length]);
}

/** Rounds down, so that 100% always means that nothing is missing. */
export function coverageLine({ implemented, total }: MapCoverage): string {
  if (total === 0) return 'The description has no operations';
  const percent = Math.floor((implemented * 1000) / total) / 10;
  return `${implemented.toLocaleString('en-US')} of ${plural(total, 'operation')} implemented (${percent}%)`;
}

/** The map in one line. */
export function summaryLine(tree: MapTree): string {
  if (tree.coverage) return coverageLine(tree.coverage);
  const paths = tree.kinds.executing + tree.kinds.enumerating;
  return `${plural(operationsOf(tree).length, 'operation')} on ${plural(paths, 'path')}`;
}
