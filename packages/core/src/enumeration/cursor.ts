import { PagingError } from '../http/errors/errors.js';
import { excerpt } from '../http/errors/wording.js';

/** A position in an enumeration, as plain JSON without credentials. Store all of it, unchanged. */
export interface EnumerationCursor {
  /** The version of the cursor's format. Every later release can read it. */
  version: number;
  /** The kind of paging that made it. */
  paging: string;
  /** The page to continue with, or `null` after the last page. */
  page: Record<string, unknown> | null;
  /** How many items of that page have already been read. */
  skip: number;
  /** How many items each operator has read. */
  counts: Record<string, number>;
}

export const CURSOR_VERSION = 1;

export function isCount(value: unknown): value is number {
  return Number.isSafeInteger(value) && (value as number) >= 0;
}

export function refuseCursor(problem: string = 'is damaged'): never {
  throw new PagingError(`the cursor ${problem}`, {
    hint: 'Give resume() a cursor from pages() of the same enumeration, parsed and unchanged.',
  });
}

export function checkCursor(cursor: EnumerationCursor, kind: string): void {
  const { version, paging, page, skip, counts } = Object(cursor) as EnumerationCursor;
  if (isCount(version) && version > CURSOR_VERSION)
    refuseCursor('comes from a newer release of Ethel');
  const isWhole =
    version === CURSOR_VERSION &&
    typeof paging === 'string' &&
    typeof page === 'object' &&
    isCount(skip) &&
    Object(counts) === counts &&
    Object.values(counts).every(isCount);
  if (!isWhole) refuseCursor();
  if (paging !== kind) refuseCursor(`is from ${excerpt(paging)} paging, not ${kind} paging`);
}
