import { isCount, refuseCursor } from '../cursor.js';
import { Ending } from './counted.js';
import type { CountedPagingOptions } from './counted.js';
import { pagedRun } from './paged-run.js';
import type { Pager } from './pager.js';
import type { PageSource, Paging, Selector } from './paging.js';
import { askSize, checkPaging, selectCount, selectItems } from './select.js';

/** The options of `byPage`. */
export interface PagePagingOptions<Body = unknown> extends CountedPagingOptions<Body> {
  /** Default `'page'`. */
  param?: string;
  /** The first page's number. Default 1. */
  first?: number;
  /** Where the number of pages is, for an API that gives this in place of a `total`. */
  totalPages?: Selector<number | string | null | undefined, Body>;
}

interface Address {
  number: number;
  /** The items before this page. */
  seen: number;
  /** Fixed by the first page, since a page number means nothing under another size. 0 is none. */
  size: number;
}

function numberPager(
  options: PagePagingOptions<never>,
  source: PageSource,
  isPaged: boolean,
): Pager<Address> {
  const { param = 'page', first = 1, sizeParam } = options;
  const ending = new Ending(options);
  let pageCount = Infinity;
  const existing = (address: Address): Address | undefined =>
    address.number - first < pageCount && address.seen < ending.total ? address : undefined;
  return {
    kind: 'page',
    maxPages: options.maxPages,
    first: () => ({ number: first, seen: 0, size: 0 }),
    async fetch(address, wanted, signal) {
      let size = address.size || undefined;
      const sent = await source.send(signal, ({ query }) => {
        query[param] = address.number;
        // A cursor keeps the size, so there it must not depend on what this run needs.
        if (!address.seen) size = askSize(query, options, isPaged ? Infinity : wanted);
        else if (sizeParam) query[sizeParam] = size;
      });
      return { ...sent, size };
    },
    items({ response }, { number, seen }) {
      const items = selectItems(options.items, response);
      if (!seen || !items.length) return items;
      // Where the collection has shrunk, a server may answer with what is now its last page.
      const isPast =
        number - first >= (selectCount(options.totalPages, response) ?? Infinity) ||
        seen >= (selectCount(options.total, response) ?? Infinity);
      return isPast ? [] : items;
    },
    next({ number, seen }, page, count) {
      pageCount = selectCount(options.totalPages, page.response) ?? pageCount;
      return ending.isLast(page, count, seen + count)
        ? undefined
        : existing({ number: number + 1, seen: seen + count, size: page.size ?? 0 });
    },
    jump(address, count, stride) {
      // The server may cap the size, so only a page that has come shows how far a page goes.
      const pages = stride && Math.floor(count / stride);
      const seen = address.seen + pages * stride;
      return [existing({ ...address, number: address.number + pages, seen }), pages * stride];
    },
    isBounded: () => ending.total < Infinity || pageCount < Infinity,
    key: ({ number }) => number,
    save: (address) => ({ ...address }),
    restore: ({ number, seen, size }) =>
      isCount(number) && number >= first && isCount(seen) && isCount(size)
        ? { number, seen, size }
        : refuseCursor(),
  };
}

/** Paging by page number, until a page is empty, or `total` items or `totalPages` have come. */
export function byPage<Body = unknown>(options: PagePagingOptions<Body> = {}): Paging {
  checkPaging('byPage', options);
  return {
    kind: 'page',
    open: (source, demand) => pagedRun(numberPager(options, source, demand.paged), demand, source),
  };
}
