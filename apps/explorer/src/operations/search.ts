import type { MapOperation } from '@ethel/tools/internal';
import fuzzysort from 'fuzzysort';
import type { TreeRow } from './tree-rows.js';

const MOST_RESULTS = 100;

export function searchText({ name, path, method }: MapOperation): string {
  return `${name === undefined ? '' : `${name} `}${path} ${method}`;
}

/** Makes a search of operations by name, path and verb, which gives the best matches first. */
export function operationSearch(rows: TreeRow[]): (query: string) => TreeRow[] {
  const targets = rows.flatMap((row) =>
    row.operation ? [{ row, text: fuzzysort.prepare(searchText(row.operation)) }] : [],
  );
  return (query) =>
    fuzzysort
      .go(query, targets, { key: 'text', limit: MOST_RESULTS })
      .map(({ obj, indexes }) => ({ ...obj.row, depth: 0, matched: new Set(indexes) }));
}
