import { toRecord } from '../../call/request/query.js';
import type { RequestDraft } from '../../call/request/draft.js';
import { PagingError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import type { PagingOptions } from './paging.js';
import { valueAt } from './select.js';

/** The option of the pagings that write a position into each request. */
export interface PlacedPagingOptions<Body = unknown> extends PagingOptions<Body> {
  /**
   * The part of the request that carries the position and the page size. In JSON, their names may
   * be dotted paths. Default `'query'`.
   */
  in?: 'query' | 'json' | 'form' | 'header';
}

/** The part of a draft that takes a page's position and size. */
export interface Place {
  get(name: string): unknown;
  set(name: string, value: unknown): void;
}

/** Copies each object on the way, since the caller's body serves every page and every run. */
function withValue(body: unknown, path: string, value: unknown): object {
  const source: unknown = (body as Partial<Date> | undefined)?.toJSON?.() ?? body ?? {};
  if (typeof source !== 'object' || Symbol.iterator in source!) {
    throw new PagingError(`"${path}" cannot be set in ${describeValue(source)} of the JSON body`);
  }
  const record = source as Record<string, unknown>;
  const dot = path.indexOf('.');
  if (dot < 0 || path in record) return { ...record, [path]: value };
  const key = path.slice(0, dot);
  return { ...record, [key]: withValue(record[key], path.slice(dot + 1), value) };
}

export function recordPlace(record: Record<string, unknown>): Place {
  return { get: (name) => record[name], set: (name, value) => (record[name] = value) };
}

export function placeIn(draft: RequestDraft, where: PlacedPagingOptions['in']): Place {
  if (where === 'header') return draft.headers;
  if (where === 'form') return recordPlace((draft.form = { ...toRecord(draft.form, 'form') }));
  if (where !== 'json') return recordPlace(draft.query);
  // The first page may have nothing to set, and is still a request with a JSON body.
  draft.json ??= {};
  return {
    get: (name) => valueAt(draft.json, name),
    set: (name, value) => (draft.json = withValue(draft.json, name, value)),
  };
}

/** Nearly every API accepts a page this small, so it is asked for even where no `size` is declared. */
const SMALL_PAGE = 20;

/** Sets the page size unless the author has set one, and gives the size in force. */
export function askSize(
  place: Place,
  { size, sizeParam, minSize = 1 }: PagingOptions<never>,
  wanted: number,
): number | undefined {
  if (!sizeParam) return size;
  if (place.get(sizeParam) == null && (size || wanted <= SMALL_PAGE))
    place.set(sizeParam, Math.max(minSize, Math.min(size ?? wanted, wanted)));
  return Number(place.get(sizeParam)) || undefined;
}

/** The page number or offset that the call itself asks to start at, or else `first`. */
export function startIn(place: Place, param: string, first: number): number {
  const given = place.get(param) ?? first;
  const start = Number(given);
  if (Number.isSafeInteger(start)) return Math.max(start, first);
  throw new PagingError(`"${param}" is ${describeValue(given)}, not a whole number to start at`);
}
