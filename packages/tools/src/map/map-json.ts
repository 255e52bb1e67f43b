import type { ShownBranch } from './branches.js';
import type { MapCoverage, MapKind } from './map-tree.js';
import type { MapView } from './map-view.js';

/** One path in the output of `ethel map --format json`. */
export interface MapNode {
  /** The root's is the base URL, or the class's name if no client can be made. */
  segment: string;
  path: string;
  kind: MapKind;
  endpoints: string[];
  operations: { method: string; name: string; enumerating: boolean }[];
  /** Only with a description: its count for this branch, and this path's verbs that are flagged. */
  spec?: {
    total: number;
    implemented: number;
    missing: string[];
    unknown: string[];
    deprecated: string[];
  };
  /** Only with a description, and only on the root. */
  coverage?: MapCoverage;
  /** Only where `depth` has cut off the children: how many operations they have. */
  hiddenOperations?: number;
  children: MapNode[];
}

function nodeOf(branch: ShownBranch, coverage?: MapCoverage): MapNode {
  const { segment, path, kind, operations, count } = branch;
  const verbs = (of: typeof operations): string[] => [...new Set(of.map(({ method }) => method))];
  return {
    segment,
    path,
    kind,
    endpoints: branch.endpoints.map(({ name }) => name),
    operations: operations.flatMap(({ method, name, enumerating }) =>
      name === undefined ? [] : [{ method, name, enumerating }],
    ),
    spec: count && {
      ...count,
      missing: verbs(operations.filter(({ status }) => status === 'missing')),
      unknown: verbs(operations.filter(({ status }) => status === 'unknown')),
      deprecated: verbs(operations.filter(({ deprecated }) => deprecated)),
    },
    coverage,
    hiddenOperations: branch.hidden,
    children: branch.children.map((child) => nodeOf(child)),
  };
}

export function mapJson(tree: MapView): string {
  return `${JSON.stringify(nodeOf(tree.root, tree.coverage), undefined, 2)}\n`;
}
