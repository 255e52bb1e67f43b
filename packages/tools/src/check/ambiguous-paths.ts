import type { ClassModel } from '../model/model.js';
import { listOf } from '../usage/wording.js';
import { collisions, shapeOf } from './finding.js';
import type { Finding } from './finding.js';

/** Classes that `endpointAt` cannot choose between. Calls through links are not affected. */
export function ambiguousPaths(linked: ClassModel[]): Finding[] {
  const placed = linked.filter(({ role, path }) => role !== 'client' && path !== undefined);
  return collisions(placed, ({ path }) => shapeOf(path!))
    .filter((group) => !group.every(({ graphql }) => graphql))
    .map((group) => {
      // Classes may be grouped under one path on purpose; two spellings of a path are a slip.
      const spellings = new Set(group.map(({ path }) => path));
      const classes = listOf(group.map(({ name, path }) => `${name} (${path})`));
      return {
        rule: 'ambiguous-path',
        severity: spellings.size > 1 ? 'error' : 'warning',
        message: `${classes} match the same paths, so endpointAt cannot choose. Merge them, or correct a path.`,
        source: group[1]!.source,
      };
    });
}
