import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { KINDS, collect, range, serveCollection, stored } from './paging/fixtures/collection.js';
import { chains, itemsRead, onArray, onEnumeration } from './fixtures/chains.js';

const settings = { seed: 20_261, numRuns: 60 };

const setups = fc.record({
  count: fc.nat(45),
  cap: fc.integer({ min: 2, max: 20 }),
  size: fc.integer({ min: 1, max: 15 }),
  total: fc.boolean(),
});

describe.each(KINDS)('%s paging', (kind) => {
  const canJump = kind === 'page' || kind === 'offset';

  async function prepare() {
    const shape = { count: 0, cap: 0 };
    // Counted as they leave, since a cancelled request may reach the server during the next case.
    let requests = 0;
    const { numbers } = await serveCollection(shape, { configure: () => requests++ });
    return (setup: { count: number; cap: number; size: number; total: boolean }) => {
      Object.assign(shape, setup);
      requests = 0;
      return { source: numbers(kind, setup), sent: () => requests };
    };
  }

  it('gives what an array gives, with no request that lazy generators would not need', async () => {
    const open = await prepare();
    const property = fc.asyncProperty(setups, chains(4), async (setup, chain) => {
      const { source, sent } = open(setup);
      const items = range(0, setup.count);
      expect(await onEnumeration(source, chain).toArray()).toEqual(onArray(items, chain));

      const { count, sawEnd } = itemsRead(items, chain);
      const pages = Math.ceil(count / Math.min(setup.size, setup.cap));
      const needed = sawEnd ? Math.max(1, pages + Number(canJump && !setup.total)) : pages;
      // Skipping lets a paging jump, and shows early that a chain can give nothing.
      if (chain.some(({ name }) => name === 'drop' || name === 'slice'))
        expect(sent()).toBeLessThanOrEqual(needed);
      else expect(sent()).toBe(needed);
    });
    await fc.assert(property, { ...settings, numRuns: 120 });
  });

  it('gives the same with prefetch anywhere, and overshoots by at most its depth', async () => {
    const open = await prepare();
    const depths = fc.integer({ min: 1, max: 6 });
    const property = fc.asyncProperty(
      setups,
      chains(4),
      depths,
      fc.nat(4),
      async (setup, chain, depth, place) => {
        const { source, sent } = open(setup);
        const ahead = onEnumeration(source, chain.slice(0, place)).prefetch(depth);
        const items = range(0, setup.count);
        expect(await collect(onEnumeration(ahead, chain.slice(place)))).toEqual(
          onArray(items, chain),
        );

        const pages = Math.ceil(itemsRead(items, chain).count / Math.min(setup.size, setup.cap));
        expect(sent()).toBeLessThanOrEqual(pages + (canJump ? depth : 1));
      },
    );
    await fc.assert(property, settings);
  });

  it('resumes after any page of a chain, with nothing lost or repeated', async () => {
    const open = await prepare();
    const property = fc.asyncProperty(setups, chains(4), chains(2), async (setup, chain, later) => {
      const list = onEnumeration(open(setup).source, chain);
      const rest = onArray(range(0, setup.count), chain);
      for (const { items, cursor } of await collect(list.pages())) {
        expect(items).toEqual(rest.splice(0, items.length));
        const resumed = onEnumeration(list.resume(stored(cursor)), later);
        expect(await resumed.toArray()).toEqual(onArray(rest, later));
      }
      expect(rest).toEqual([]);
    });
    await fc.assert(property, { ...settings, numRuns: 30 });
  });

  it('loses nothing when a job takes a batch, dies after a page and starts anew', async () => {
    const open = await prepare();
    const batches = fc.integer({ min: 2, max: 12 });
    const property = fc.asyncProperty(setups, chains(4), batches, async (setup, chain, batch) => {
      const list = onEnumeration(open(setup).source, chain);
      const expected = onArray(range(0, setup.count), chain);
      const given: number[] = [];
      let cursor;
      for (let round = 0; round < 200; round++) {
        const pages: ReturnType<typeof list.pages> = list.resume(cursor).take(batch).pages();
        const { value: page } = await pages.next();
        await pages.return();
        if (!page) break;
        given.push(...page.items);
        cursor = stored(page.cursor);
      }
      expect(given).toEqual(expected);
    });
    await fc.assert(property, settings);
  });
});
