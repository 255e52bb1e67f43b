import { Client, PagingError, byCursor, byLink, byOffset, byPage } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { range, serveBodies, untilFailure } from './fixtures/collection.js';

const cursors = byCursor({ items: 'items', param: 'after', next: 'next', hasMore: 'more' });

it('refuses the cursors x, y, x, after giving the pages that came', async () => {
  const { things } = await serveBodies(
    ...['x', 'y', 'x'].map((next, item) => ({ items: [item], next })),
  );
  const { items, error } = await untilFailure(things.enumerate(cursors));
  expect(items).toEqual([0, 1, 2]);
  expect(error).toBeInstanceOf(PagingError);
  expect(error.message).toMatch(/came before.*\/things\?after=y/);
});

it('refuses a circle that is longer than it remembers', async () => {
  const { url, requests } = await serve(({ query }, response) =>
    json(response, { items: [], next: (Number(query.get('after')) % 300) + 1 }),
  );
  await expect(
    new Client({ baseUrl: url }).at('things').enumerate(cursors).count(),
  ).rejects.toThrow(PagingError);
  expect(requests.length).toBeLessThan(3 * 300);
});

it('refuses "more" with no cursor', async () => {
  const { things } = await serveBodies({ items: ['a'], more: true, next: null });
  const { items, error } = await untilFailure(things.enumerate(cursors));
  expect(items).toEqual(['a']);
  expect(error).toMatchObject({
    code: 'ETHEL_PAGING',
    message: expect.stringMatching(/there is more, but the next cursor is null/),
  });
});

it.each([
  ['the page number', byPage({ items: 'items' })],
  ['the page number but gives a total', byPage({ items: 'items', total: 'total' })],
  ['the offset', byOffset({ items: 'items' })],
  ['the cursor', cursors],
  ['its own link', byLink({ items: 'items', next: 'link' })],
])('refuses a server that ignores %s, and repeats no item', async (_, paging) => {
  const page = range(0, 4).map((id) => ({ id }));
  const { things } = await serveBodies({ items: page, total: 99, next: 'x', link: '?page=2' });
  for (const depth of [0, 3]) {
    const { items, error } = await untilFailure(things.enumerate(paging).prefetch(depth));
    expect(items).toEqual(page);
    expect(error).toBeInstanceOf(PagingError);
  }
});

it('refuses a server that ignores the page number, even if the reader changes the items', async () => {
  const { things } = await serveBodies([{ id: 1 }]);
  const list = things.enumerate<{ id: number }>(byPage());
  expect(await rejection(list.forEach((item) => item.id++))).toBeInstanceOf(PagingError);
});

it('accepts equal pages of one plain value when a total bounds them', async () => {
  const { things } = await serveBodies({ items: [0, 0], total: 6 });
  expect(await things.enumerate(byPage({ items: 'items', total: 'total' })).count()).toBe(6);
});

it('accepts pages of records that differ in only one place', async () => {
  const page = (odd: number) => range(0, 9).map((index) => ({ ok: index !== odd }));
  const { things } = await serveBodies(page(1), page(2), []);
  expect(await things.enumerate(byPage()).count()).toBe(18);
});
