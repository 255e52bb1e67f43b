import { pagedRun } from './paged-run.js';
import type { Paging, PagingOptions, Selector } from './paging.js';
import { checkPaging, select, selectItems } from './select.js';
import { tokenPager } from './token-pager.js';
import type { TokenScheme } from './token-pager.js';

/** The options of `byCursor`. */
export interface CursorPagingOptions<Body = unknown> extends PagingOptions<Body> {
  /** The query parameter that takes the cursor. */
  param: string;
  /** Where the next page's cursor is. */
  next: Selector<string | number | bigint | null | undefined, Body>;
  /** Where the server says whether there is more. */
  hasMore?: Selector<boolean | null | undefined, Body>;
}

/** Paging by a cursor from each response, until there is none or `hasMore` is false. */
export function byCursor<Body = unknown>(options: CursorPagingOptions<Body>): Paging {
  checkPaging('byCursor', options, 'param', 'next');
  const scheme: TokenScheme = {
    kind: 'cursor',
    param: options.param,
    parameters: (draft) => draft.query,
    items: (response) => selectItems(options.items, response),
    following(response) {
      const hasMore = select(options.hasMore, response);
      // A cursor taken from the last item cannot be read from an empty last page.
      return { hasMore, token: hasMore === false ? undefined : select(options.next, response) };
    },
  };
  return {
    kind: 'cursor',
    open: (source, demand) => pagedRun(tokenPager(scheme, options, source), demand, source),
  };
}
