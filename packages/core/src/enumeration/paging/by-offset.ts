import { isCount, refuseCursor } from '../cursor.js';
import { Ending } from './counted.js';
import type { CountedPagingOptions } from './counted.js';
import { pagedRun } from './paged-run.js';
import type { Pager } from './pager.js';
import type { PageSource, Paging } from './paging.js';
import { askSize, checkPaging, selectItems } from './select.js';

/** The options of `byOffset`. */
export interface OffsetPagingOptions<Body = unknown> extends CountedPagingOptions<Body> {
  /** Default `'offset'`. */
  param?: string;
}

function offsetPager(
  options: OffsetPagingOptions<never>,
  source: PageSource,
): Pager<{ offset: number }> {
  const ending = new Ending(options);
  return {
    kind: 'offset',
    maxPages: options.maxPages,
    first: () => ({ offset: 0 }),
    async fetch({ offset }, wanted, signal) {
      let size: number | undefined;
      const sent = await source.send(signal, ({ query }) => {
        query[options.param ?? 'offset'] = offset;
        size = askSize(query, options, wanted);
      });
      return { ...sent, size };
    },
    items: ({ response }) => selectItems(options.items, response),
    next: ({ offset }, page, count) =>
      ending.isLast(page, count, offset + count) ? undefined : { offset: offset + count },
    jump: ({ offset }, count) => [
      offset + count < ending.total ? { offset: offset + count } : undefined,
      count,
    ],
    isBounded: () => ending.total < Infinity,
    key: ({ offset }) => offset,
    save: ({ offset }) => ({ offset }),
    restore: ({ offset }) => (isCount(offset) ? { offset } : refuseCursor()),
  };
}

/** Paging by offset. It advances by the items received, until a page is empty or `total` came. */
export function byOffset<Body = unknown>(options: OffsetPagingOptions<Body> = {}): Paging {
  checkPaging('byOffset', options);
  return {
    kind: 'offset',
    open: (source, demand) => pagedRun(offsetPager(options, source), demand, source),
  };
}
