import type { EthelResponse } from '../../http/messages.js';
import type { Selector } from './paging.js';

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

/** Whether the server says that there is no more, which a header or a query says in text. */
export function saysNo(hasMore: unknown): boolean {
  return hasMore === false || hasMore === 0 || hasMore === 'false';
}
