import { byLink, byOffset } from '@ethel/core';
import { describe, expect, it } from 'vitest';
import { KINDS, range, serveCollection } from './paging/fixtures/collection.js';

describe.each(KINDS)('%s paging', (kind) => {
  it('asks for one item in one request for first()', async () => {
    const { numbers, requests } = await serveCollection({ count: 50 });
    expect(await numbers(kind).map(String).first()).toBe('0');
    expect(requests.map(({ url, body }) => url + body)).toEqual([
      expect.stringMatching(/(size=|"first":)1\b/),
    ]);
  });

  it("fetches no further when a take ends on a page's last item", async () => {
    const { numbers, requests } = await serveCollection({ count: 50 });
    expect(await numbers(kind).take(20).count()).toBe(20);
    expect(await numbers(kind).find((item) => item === 9)).toBe(9);
    for await (const item of numbers(kind)) if (item === 9) break;
    expect(requests).toHaveLength(2 + 1 + 1);
  });
});

it('does not pass a limit through a filter', async () => {
  const { numbers, urls } = await serveCollection({ count: 50 });
  expect(
    await numbers('offset')
      .filter((item) => item > 10)
      .first(),
  ).toBe(11);
  expect(urls()).toEqual(['/offset?offset=0&size=10', '/offset?offset=10&size=10']);
});

it('jumps straight to an offset, and asks only for what is left', async () => {
  const { numbers, urls } = await serveCollection({ count: 5000 });
  expect(await numbers('offset').nth(4321)).toBe(4321);
  expect(await numbers('offset').drop(90).slice(10, 23).toArray()).toEqual(range(100, 113));
  expect(urls()).toEqual([
    '/offset?offset=4321&size=1',
    '/offset?offset=100&size=10',
    '/offset?offset=110&size=3',
  ]);
});

it("jumps to a page number once the first page has shown the server's size", async () => {
  const { numbers, urls } = await serveCollection({ count: 5000, cap: 20 });
  expect(await numbers('page', { size: 100 }).nth(4321)).toBe(4321);
  expect(urls()).toEqual(['/page?page=1&size=100', '/page?page=217&size=100']);
});

it('does not jump past a known total', async () => {
  const { numbers, requests } = await serveCollection({ count: 50 });
  expect(await numbers('page', { size: 10, total: true }).nth(50)).toBeUndefined();
  expect(requests).toHaveLength(1);
});

it('never changes the size between numbered pages', async () => {
  const { numbers, urls } = await serveCollection({ count: 50 });
  expect(await numbers('page').take(13).toArray()).toEqual(range(0, 13));
  expect(urls()).toEqual(['/page?page=1&size=10', '/page?page=2&size=10']);
});

it('leaves a size that the call has set', async () => {
  const { api, urls } = await serveCollection({ count: 50 });
  const paging = byLink({ sizeParam: 'size', size: 10 });
  await api
    .at('link')
    .enumerate(paging, { query: { size: 30 } })
    .first();
  expect(urls()).toEqual(['/link?size=30']);
});

it('asks for no large page where no size is declared', async () => {
  const { api, urls } = await serveCollection({ count: 5 });
  const list = api
    .at('offset')
    .enumerate(byOffset({ items: 'items', total: 'total', sizeParam: 'size' }));
  await list.take(20).toArray();
  await list.take(21).toArray();
  expect(urls()).toEqual(['/offset?offset=0&size=20', '/offset?offset=0']);
});
