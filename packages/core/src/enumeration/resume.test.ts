import { Client, PagingError, apiKey, bearer, byLink } from '@ethel/core';
import type { ClientOptions, EnumerationCursor } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';
import { KINDS, collect, range, serveCollection, stored } from './paging/fixtures/collection.js';

describe.each(KINDS)('%s paging', (kind) => {
  it('gives each page with its response and a plain cursor', async () => {
    const { numbers, requests } = await serveCollection({ count: 25 });
    const list = numbers(kind, { size: 10, total: true });
    const pages = await collect(list.pages());
    expect(pages.map(({ items }) => items)).toEqual([range(0, 10), range(10, 20), range(20, 25)]);
    expect(pages.map(({ response }) => response.status)).toEqual([200, 200, 200]);
    expect(pages.map(({ cursor }) => cursor.page === null)).toEqual([false, false, true]);
    for (const { cursor } of pages) expect(stored(cursor)).toStrictEqual(cursor);

    requests.length = 0;
    expect(await list.resume(pages[1]!.cursor).toArray()).toEqual(range(20, 25));
    expect(await list.resume(pages[2]!.cursor).toArray()).toEqual([]);
    expect(requests).toHaveLength(1);
  });

  it('refuses a damaged cursor, and one of another paging, and sends nothing', async () => {
    const { numbers, requests } = await serveCollection({ count: 25 });
    const [{ cursor }] = (await collect(numbers(kind).pages())) as [any];
    const [other] = await collect(numbers(kind === 'page' ? 'offset' : 'page').pages());
    const pageWith = (value: unknown) =>
      Object.fromEntries(Object.keys(cursor.page).map((key) => [key, value]));
    requests.length = 0;
    const badCursors: [unknown, RegExp][] = [
      [other!.cursor, new RegExp(`is from \\w+ paging, not ${kind} paging`)],
      [{ ...cursor, version: 2 }, /newer release/],
      ...[
        null,
        0,
        '',
        [],
        {},
        JSON.stringify(cursor),
        { items: [], cursor },
        ...Object.keys(cursor).map((key) => ({ ...cursor, [key]: undefined })),
        ...[{}, [], 'x', pageWith(-1), pageWith(''), pageWith([])].map((page) => ({
          ...cursor,
          page,
        })),
        ...[null, 3, { slice0: -1 }, { slice0: '1' }].map((counts) => ({ ...cursor, counts })),
        { ...cursor, skip: 0.5 },
      ].map((damaged): [unknown, RegExp] => [
        damaged,
        /the cursor is damaged \(\w+ \/\w+\)\. Give resume/,
      ]),
    ];
    for (const [bad, message] of badCursors) {
      const error = await rejection(
        numbers(kind)
          .take(20)
          .resume(bad as EnumerationCursor)
          .toArray(),
      );
      expect(error).toBeInstanceOf(PagingError);
      expect((error as Error).message).toMatch(message);
    }
    expect(requests).toEqual([]);
  });
});

it('refuses a cursor that points at another origin', async () => {
  const [a, b] = [await serveCollection({ count: 25 }), await serveCollection({ count: 25 })];
  const { value: page } = await b.numbers('link').take(10).pages().next();
  await expect(a.numbers('link').resume(page!.cursor).toArray()).rejects.toThrow(
    `the cursor points at another origin, ${b.url}`,
  );
  expect([a.requests.length, b.requests.length]).toEqual([0, 1]);
});

it('counts the operators before resume over the whole job, and those after it afresh', async () => {
  const list = (await serveCollection({ count: 50 })).numbers('offset');
  const [first] = await collect(list.take(15).pages());
  expect(await list.take(15).resume(first!.cursor).toArray()).toEqual(range(10, 15));
  expect(await list.resume(first!.cursor).take(15).toArray()).toEqual(range(10, 25));
  expect(await list.map(String).take(15).resume(first!.cursor).count()).toBe(5);
});

it("resumes in the middle of one item's flatMap results, wherever resume is called", async () => {
  const list = (await serveCollection({ count: 3 })).numbers('link');
  const thrice = (item: number) => [`${item}a`, `${item}b`, `${item}c`];
  const [page] = await collect(list.flatMap(thrice).take(4).pages());
  const rest = ['1b', '1c', '2a', '2b', '2c'];
  expect(await list.flatMap(thrice).resume(page!.cursor).toArray()).toEqual(rest);
  expect(await list.resume(page!.cursor).flatMap(thrice).toArray()).toEqual(rest);
});

it('keeps the size of numbered pages when a later release declares another', async () => {
  const { numbers } = await serveCollection({ count: 25 });
  const [first] = await collect(numbers('page', { size: 10 }).pages());
  expect(await numbers('page', { size: 7 }).resume(first!.cursor).toArray()).toEqual(range(10, 25));
});

describe('credentials in a next link', () => {
  /** Takes the key from anywhere, and repeats it in each link under the name `echo`. */
  const serveEcho = (echo: string) =>
    serve(({ query, headers }, response) => {
      const key = headers.authorization?.slice(7) ?? query.get(echo);
      const page = Number(query.get('page') ?? 1);
      query.set(echo, key!);
      query.set('page', String(page + 1));
      json(
        response,
        [`${page}a ${key}`, `${page}b ${key}`],
        200,
        page < 4 ? { link: `<?${query.toString()}>; rel=next` } : {},
      );
    });
  const cases: [string, string, (url: string, key: string) => ClientOptions][] = [
    ['apiKey', 'k', (baseUrl, value) => ({ baseUrl, auth: apiKey({ query: 'k', value }) })],
    ['bearer', 't', (baseUrl, key) => ({ baseUrl, auth: bearer(key) })],
    ["the client's query", 'api_key', (baseUrl, key) => ({ baseUrl, query: { api_key: key } })],
    [
      'the base URL',
      'token',
      (url, key) => ({ baseUrl: `${url}?token=${encodeURIComponent(key)}` }),
    ],
  ];

  it.each(cases)(
    'stay out of cursors with %s, and a new key takes over',
    async (_, echo, options) => {
      const { url } = await serveEcho(echo);
      const list = (key: string) => new Client(options(url, key)).at('things').enumerate(byLink());
      const pages = await collect(list('old/secret=').take(5).pages());
      const later = await collect(list('new-secret').resume(pages[0]!.cursor).take(3).pages());
      expect(JSON.stringify([...pages, ...later].map(({ cursor }) => cursor))).not.toContain(
        'secret',
      );
      expect(await list('new-secret').resume(pages[2]!.cursor).toArray()).toEqual(
        ['3b', '4a', '4b'].map((item) => `${item} new-secret`),
      );
    },
  );

  it("are not confused with the server's own page token", async () => {
    const { url } = await serve(({ query }, response) => {
      const page = Number(query.get('n') ?? 0);
      const link = `<?token=session-of-pages&n=${page + 1}>; rel=next`;
      if (page && !query.has('token')) json(response, {}, 400);
      else json(response, [page * 2, page * 2 + 1], 200, page < 2 ? { link } : {});
    });
    const list = new Client({ baseUrl: url }).at('things').enumerate(byLink());
    const pages = await collect(list.take(3).pages());
    expect(await list.resume(pages[1]!.cursor).toArray()).toEqual([3, 4, 5]);
  });
});
