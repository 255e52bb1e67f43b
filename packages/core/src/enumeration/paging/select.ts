import { DeclarationError, PagingError } from '../../http/errors/errors.js';
import { describeValue, excerpt } from '../../http/errors/wording.js';
import type { EthelResponse } from '../../http/messages.js';
import type { PagingOptions, Selector } from './paging.js';

/** A key may itself hold dots, as `@odata.nextLink` does. */
export function valueAt(value: unknown, path: string): unknown {
  if (!path || value == null) return path ? undefined : value;
  const record = Object(value) as Record<string, unknown>;
  const dot = path.indexOf('.');
  return dot < 0 || path in record
    ? record[path]
    : valueAt(record[path.slice(0, dot)], path.slice(dot + 1));
}

export function select(
  selector: Selector<unknown, never> | undefined,
  response: EthelResponse,
): unknown {
  if (typeof selector === 'function') return selector(response as EthelResponse<never>);
  return selector === undefined ? undefined : valueAt(response.data, selector);
}

/** A count may come as text, as it does in a header. */
export function selectCount(
  selector: Selector<unknown, never> | undefined,
  response: EthelResponse,
): number | undefined {
  const count = Number.parseInt(String(select(selector, response)));
  return count >= 0 ? count : undefined;
}

function listsIn(value: unknown, path: string[] = []): [string, unknown[]][] {
  if (Array.isArray(value)) return [[path.join('.'), value]];
  if (!value || typeof value !== 'object' || ArrayBuffer.isView(value) || path.length > 3)
    return [];
  return Object.entries(value).flatMap(([key, inner]) => listsIn(inner, [...path, key]));
}

export function selectItems(
  selector: PagingOptions<never>['items'],
  response: EthelResponse,
): readonly unknown[] {
  const { data } = response;
  if (data === undefined) return [];
  const items = select(selector ?? '', response);
  if (Array.isArray(items)) return items;
  const lists = listsIn(data);
  // Servers give null for an empty list, or leave it out; but if items are elsewhere, the path is wrong.
  const isLeftOut =
    items === undefined && typeof data === 'object' && lists.every(([, list]) => !list.length);
  if (items === null || isLeftOut || (items === undefined && typeof selector === 'function'))
    return [];
  const place =
    typeof selector === 'string' ? `"${selector}"` : selector ? 'what items gave' : 'the body';
  const keys = excerpt(lists.map(([path]) => `"${path}"`).join(', '));
  throw new PagingError(`${place} is ${describeValue(items)}, not a list`, {
    hint: keys
      ? `Set the paging's items to a key that holds one: ${keys}.`
      : 'The body holds no list.',
  });
}

/** Every API accepts a page this small, so it is asked for even where no `size` is declared. */
const SMALL_PAGE = 20;

/** Sets the page size unless the author has set one, and gives the size in force. */
export function askSize(
  target: Record<string, unknown>,
  { size, sizeParam }: PagingOptions<never>,
  wanted: number,
): number | undefined {
  if (!sizeParam) return size;
  target[sizeParam] ??= size ? Math.min(size, wanted) : wanted <= SMALL_PAGE ? wanted : undefined;
  return Number(target[sizeParam]) || undefined;
}

export function checkPaging(
  name: string,
  options: PagingOptions<never>,
  ...required: string[]
): void {
  const missing = required.find((key) => !valueAt(options, key));
  if (missing) throw new DeclarationError(`${name}() needs the option ${missing}.`);
  for (const key of ['size', 'maxPages'] as const) {
    const value = options[key] ?? 1;
    if (!(value >= 1 && Math.floor(value) === value)) {
      throw new DeclarationError(`${name}(): ${key} must be a whole number above 0.`);
    }
  }
}
