import type { MapOperation } from '@ethel/tools/internal';
import fuzzysort from 'fuzzysort';
import type { TreeRow } from './tree-rows.js';

const MOST_RESULTS = 100;

export function searchText({ name, path, variant, method }: MapOperation): string {
  return `${name === undefined ? '' : `${name} `}${variant ?? path} ${method}`;
}

/**
 * Makes a search of operations by name, path or variant, and verb, which gives the best matches first.
 * An empty query gives all that the SDK has.
 */
export function operationSearch(rows: TreeRow[]): (query: string) => TreeRow[] {
  const targets = rows.flatMap((row) =>
    row.operation ? [{ row, text: fuzzysort.prepare(searchText(row.operation)) }] : [],
  );
  const result = (row: TreeRow, indexes: readonly number[] = []): TreeRow => ({
    ...row,
    depth: 0,
    matched: new Set(indexes),
  });
  const own = targets.flatMap(({ row }) => (row.operation?.name === undefined ? [] : result(row)));
  return (query) =>
    query.trim()
      ? fuzzysort
          .go(query, targets, { key: 'text', limit: MOST_RESULTS })
          .map(({ obj, indexes }) => result(obj.row, indexes))
      : own;
}
