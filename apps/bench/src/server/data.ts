export const TOKEN = 'bench-token';

export interface Item {
  id: number;
  name: string;
  active: boolean;
  tags: string[];
  owner: { login: string; url: string };
  created: string;
}

/** About 170 bytes as JSON. */
export function item(id: number): Item {
  return {
    id,
    name: `Item ${id}`,
    active: id % 2 === 0,
    tags: ['alpha', 'beta'],
    owner: { login: 'bench', url: 'https://example.com/users/bench' },
    created: '2026-01-31T12:00:00Z',
  };
}

export function items(from: number, count: number): Item[] {
  return Array.from({ length: count }, (_, index) => item(from + index));
}

/** Calls ask for ids below this, so that the server can keep every answer ready. */
export const IDS = 1000;
/** Makes 5 MB. */
export const LARGE_COUNT = 29_000;
export const PAGE_SIZE = 100;
export const LINKED_PAGES = 1000;
export const SLOW_PAGES = 100;
export const SLOW_PAGE_DELAY = 20;
/** Makes 200 kB. */
export const REAL_PAGE_COUNT = 1170;
export const EVENT_COUNT = 100_000;
