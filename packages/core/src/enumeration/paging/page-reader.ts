import { PagingError } from '../../http/errors/errors.js';
import { locate } from '../../http/errors/locate.js';
import { cycleDetector, repeatDetector } from './loop-guard.js';
import type { Fetched, Pager } from './pager.js';

export interface ReadPage<Address, Page> {
  address: Address;
  fetched: Page;
  items: readonly unknown[];
  next: Address | undefined;
  /** Why the run cannot go on. This page's own items are good, and are given first. */
  problem: unknown;
}

/** Returns a function that takes each page of a run in order, and detects paging that loops. */
export function pageReader<Address, Page extends Fetched>(
  pager: Pager<Address, Page>,
): (address: Address, fetched: Page) => ReadPage<Address, Page> {
  const cameBefore = cycleDetector();
  const repeatsLast = repeatDetector();
  let isFirst = true;

  return (address, fetched) => {
    const items = pager.items(fetched, address);
    const page: ReadPage<Address, Page> = {
      address,
      fetched,
      items,
      next: undefined,
      problem: undefined,
    };
    if (isFirst) cameBefore(pager.key(address));
    isFirst = false;
    const isRepeat = repeatsLast(items);

    let isCircle = false;
    try {
      page.next = pager.next(address, fetched, items);
      isCircle = page.next !== undefined && cameBefore(pager.key(page.next));
      if (isCircle)
        throw new PagingError('the next page is one that came before, so the run would never end');
    } catch (error) {
      page.problem = locate(error, fetched);
    }

    // Pages of one value throughout, such as readings of 0, can rightly be equal.
    const mayRepeat = pager.isBounded?.() && items.every((item) => item === items[0]);
    if (isRepeat && (isCircle || (pager.jump && !mayRepeat))) {
      throw new PagingError('the server sent the same page twice', {
        hint: "Check the paging's param. If the server repeats its last page, point total or totalPages at a number in the body.",
      });
    }
    return page;
  };
}
