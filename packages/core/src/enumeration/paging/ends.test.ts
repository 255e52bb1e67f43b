import { Client, byCursor, byOffset, byPage } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';
import { KINDS, collect, range, serveBodies, serveCollection } from './fixtures/collection.js';

describe.each(KINDS)('%s paging, when asked for 100 a page and given 20', (kind) => {
  it.each([0, 4])('gives all 45 once each, with prefetch(%i), nth and slice', async (depth) => {
    const { numbers } = await serveCollection({ count: 45, cap: 20 });
    const list = numbers(kind, { size: 100 }).prefetch(depth);
    expect(await list.toArray()).toEqual(range(0, 45));
    for (const index of [0, 19, 20, 39, 40, 44]) expect(await list.nth(index)).toBe(index);
    expect(await list.nth(45)).toBeUndefined();
    expect(await list.slice(19, 41).toArray()).toEqual(range(19, 41));
    expect(await list.slice(40, 200).toArray()).toEqual(range(40, 45));
  });
});

it.each(KINDS.filter((kind) => kind !== 'custom'))(
  'ends %s paging at maxPages, with a cursor to go on',
  async (kind) => {
    const { numbers, requests } = await serveCollection({ count: 45 });
    const list = numbers(kind, { size: 10, maxPages: 2 }).prefetch(5);
    const pages = await collect(list.pages());
    expect(pages.flatMap(({ items }) => items)).toEqual(range(0, 20));
    expect(requests).toHaveLength(2);
    expect(await list.resume(pages[1]!.cursor).toArray()).toEqual(range(20, 40));
  },
);

describe('byPage and byOffset', () => {
  it('read on past a short page, until an empty one', async () => {
    const { things, urls } = await serveBodies(['a', 'b'], ['c'], ['d', 'e'], []);
    expect(await things.enumerate(byOffset({ param: 'skip', size: 2 })).toArray()).toEqual([
      'a',
      'b',
      'c',
      'd',
      'e',
    ]);
    expect(urls()).toEqual([0, 2, 3, 5].map((skip) => `/things?skip=${skip}`));
  });

  it('count pages from first', async () => {
    const { things, urls } = await serveBodies(['a'], []);
    await things.enumerate(byPage({ param: 'p', first: 0 })).toArray();
    expect(urls()).toEqual(['/things?p=0', '/things?p=1']);
  });

  it.each([byPage, byOffset])(
    'stop on a short page if told to, with or without a size',
    async (by) => {
      for (const options of [{ size: 2 }, {}]) {
        const { things, requests } = await serveBodies(['a', 'b'], ['c'], ['d']);
        expect(await things.enumerate(by({ ...options, stopOnShortPage: true })).toArray()).toEqual(
          ['a', 'b', 'c'],
        );
        expect(requests).toHaveLength(2);
      }
    },
  );

  it('follow a total that changes or is text', async () => {
    const { things } = await serveBodies(
      { list: ['a'], meta: { n: '2' } },
      { list: ['b'], meta: { n: 3 } },
      { list: ['c'] },
    );
    expect(await things.enumerate(byPage({ items: 'list', total: 'meta.n' })).toArray()).toEqual([
      'a',
      'b',
      'c',
    ]);
  });

  it('take 204 as an empty page', async () => {
    const { url } = await serve(({ query }, response) =>
      query.get('page') === '1' ? json(response, ['a']) : response.writeHead(204).end(),
    );
    expect(await new Client({ baseUrl: url }).at('things').enumerate(byPage()).toArray()).toEqual([
      'a',
    ]);
  });
});

it('byPage does not ask a page with no body for its total', async () => {
  const { url } = await serve(({ query }, response) =>
    query.get('page') === '1'
      ? json(response, { list: ['a'], total: 2 })
      : response.writeHead(204).end(),
  );
  const paging = byPage<{ total: number }>({ items: 'list', total: ({ data }) => data.total });
  expect(await new Client({ baseUrl: url }).at('things').enumerate(paging).toArray()).toEqual([
    'a',
  ]);
});

describe.each([0, 1])('byPage with totalPages, counting from %i', (first) => {
  it('never asks past the last page, which the server would repeat', async () => {
    const { url, requests } = await serve(({ query }, response) => {
      const start = Math.min(Number(query.get('page')) - first, 2) * 10;
      json(response, { list: range(start, start + 10), pages: '3' });
    });
    const paging = byPage({ first, items: 'list', totalPages: 'pages' });
    const list = new Client({ baseUrl: url }).at('things').enumerate(paging);
    expect(await list.toArray()).toEqual(range(0, 30));
    expect(await list.prefetch(8).toArray()).toEqual(range(0, 30));
    expect(await list.nth(29)).toBe(29);
    expect(await list.nth(30)).toBeUndefined();
    expect(
      requests.map(({ query }) => Number(query.get('page')) - first).sort((a, b) => a - b),
    ).toEqual([0, 0, 0, 0, 1, 1, 2, 2, 2]);
  });
});

it.each([{ total: 'total' }, { totalPages: 'pages' }])(
  'byPage with %j repeats nothing when it resumes past the end of a collection that has shrunk',
  async (options) => {
    let total = 35;
    const { url } = await serve(({ query }, response) => {
      const pages = Math.ceil(total / 10);
      const start = (Math.min(Number(query.get('page')), pages) - 1) * 10;
      json(response, { list: range(start, Math.min(start + 10, total)), total, pages });
    });
    const paging = byPage({ items: 'list', ...options });
    const list = new Client({ baseUrl: url }).at('things').enumerate(paging);
    const { cursor } = (await collect(list.pages()))[2]!;
    expect(await list.resume(cursor).toArray()).toEqual(range(30, 35));
    total = 28;
    expect(await list.resume(cursor).toArray()).toEqual([]);
  },
);

describe('byCursor', () => {
  const options = { items: 'items', param: 'after', next: 'next' };

  it('reads on past an empty page that has a next cursor', async () => {
    const { things, urls } = await serveBodies(
      { items: ['a'], next: 'x' },
      { items: [], next: 'y/+=' },
      { items: ['b'] },
    );
    expect(await things.enumerate(byCursor(options)).toArray()).toEqual(['a', 'b']);
    expect(urls()).toEqual(['/things', '/things?after=x', '/things?after=y%2F%2B%3D']);
  });

  it.each([null, '', false])('ends at the cursor %j', async (next) => {
    const { things } = await serveBodies({ items: ['a'], next });
    expect(await things.enumerate(byCursor(options)).toArray()).toEqual(['a']);
  });

  it('ends when hasMore is false, and then asks for no cursor', async () => {
    const { things, urls } = await serveBodies(
      { data: [{ id: 0 }], more: true },
      { data: [], more: false },
    );
    const paging = byCursor<{ data: { id: number }[] }>({
      items: 'data',
      param: 'after',
      hasMore: 'more',
      next: ({ data }) => data.data.at(-1)!.id,
    });
    expect(await things.enumerate(paging).count()).toBe(1);
    expect(urls()).toEqual(['/things', '/things?after=0']);
  });

  it('keeps the digits of a large numeric cursor', async () => {
    const { url, requests } = await serve(({ query }, response) => {
      response.writeHead(200, { 'content-type': 'application/json' });
      response.end(query.size ? '{"items":[]}' : '{"items":[1],"next":9007199254740993}');
    });
    await new Client({ baseUrl: url }).at('things').enumerate(byCursor(options)).toArray();
    expect(requests[1]!.url).toBe('/things?after=9007199254740993');
  });
});
