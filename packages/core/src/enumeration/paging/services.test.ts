import {
  Client,
  DeclarationError,
  PagingError,
  apiKey,
  bearer,
  byCursor,
  byLink,
  byOffset,
  byPage,
  firstPage,
  parseLinks,
} from '@ethel/core';
import type { ClientOptions, Enumeration } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import type { Handler, Received } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';
import { KINDS, collect, range, serveBodies, serveCollection } from './fixtures/collection.js';
import { stored, untilFailure } from './fixtures/collection.js';

async function service(handler: Handler, options: Partial<ClientOptions> = {}) {
  const server = await serve(handler);
  const api = new Client({ baseUrl: server.url, ...options });
  const lines = () =>
    server.requests.map(({ method, url, body }) => `${method} ${url} ${body}`.trim());
  return { ...server, api, things: api.at('things'), lines };
}

/** Reads a list in every way there is: whole, ahead, by limits, by jumps and from stored cursors. */
async function expectItems(list: Enumeration<unknown>, items: unknown[]) {
  expect(await list.toArray()).toEqual(items);
  expect(await list.prefetch(3).toArray()).toEqual(items);
  expect(await list.first()).toEqual(items[0]);
  expect(await list.nth(items.length - 1)).toEqual(items.at(-1));
  expect(await list.nth(items.length)).toBeUndefined();
  expect(await list.prefetch(2).slice(3, 12).toArray()).toEqual(items.slice(3, 12));
  for (const part of [list, list.take(1), list.take(13)]) {
    let given = 0;
    for (const page of await collect(part.pages())) {
      given += page.items.length;
      expect(await list.resume(stored(page.cursor)).toArray()).toEqual(items.slice(given));
    }
  }
}

describe.each([
  ['query', ({ query }: Received) => Object.fromEntries(query), { query: { q: 'x' } }],
  ['header', ({ headers }: Received) => headers, { headers: { q: 'x' } }],
  ['json', ({ body }: Received) => JSON.parse(body), { json: Object.freeze({ q: 'x' }) }],
  [
    'form',
    ({ body }: Received) => Object.fromEntries(new URLSearchParams(body)),
    { form: new URLSearchParams('q=x') },
  ],
] as const)('with the position in the %s', (where, read, input) => {
  const shared = { in: where, items: 'items', size: 10, sizeParam: 'size' };
  it.each([
    ['byPage', byPage(shared)],
    ['byOffset', byOffset(shared)],
    ['byCursor', byCursor({ ...shared, param: 'after', next: 'next' })],
  ])('%s gives all items', async (_, paging) => {
    const { things } = await service((request, response) => {
      const { q, size, page, offset, after } = read(request);
      if (q !== 'x' || !size) return json(response, {}, 400);
      const start = page ? (page - 1) * size : Number(offset ?? after ?? 0);
      const end = Math.min(start + Number(size), 25);
      json(response, { items: range(start, end), next: end < 25 ? end : null });
    });
    await expectItems(things.enumerate(paging, { method: 'POST', ...input }), range(0, 25));
  });
});

describe('a cursor in JSON', () => {
  const paging = byCursor({ in: 'json', items: 'hits', param: 'page.after', next: 'last' });

  it('may be any value under a dotted name, and keeps its digits when stored', async () => {
    const { things, requests } = await service(({ body }, response) => {
      response.writeHead(200, { 'content-type': 'application/json' });
      response.end(
        body.includes('after')
          ? '{"hits":[2],"last":{}}'
          : '{"hits":[1],"last":[9007199254740993,{"id":"a"}]}',
      );
    });
    const search = { page: { order: 'id' } };
    const list = things.enumerate(paging, { method: 'POST', json: search });
    const { cursor } = await firstPage(list);
    expect(await list.resume(stored(cursor)).toArray()).toEqual([2]);
    expect(requests.map(({ body }) => body)).toEqual([
      '{"page":{"order":"id"}}',
      '{"page":{"order":"id","after":[9007199254740993,{"id":"a"}]}}',
    ]);
    expect(search).toEqual({ page: { order: 'id' } });
  });

  it('is read from a stored cursor of version 1', async () => {
    const { things, requests } = await serveBodies({ hits: [2] });
    const cursor = JSON.parse(
      '{"version":1,"paging":"cursor","page":{"json":"[7,\\"a\\"]"},"skip":0,"counts":{}}',
    );
    const list = things.enumerate(paging, { method: 'POST' });
    await list.resume(cursor).toArray();
    expect(requests[0]!.body).toBe('{"page":{"after":[7,"a"]}}');
    await expect(list.resume({ ...cursor, page: { json: '[' } }).count()).rejects.toThrow(
      'damaged',
    );
  });

  it('is refused where the body has no place for it', async () => {
    const { things } = await serveBodies({ hits: [1], last: 'x' });
    await expect(things.enumerate(paging, { method: 'POST', json: [1] }).count()).rejects.toThrow(
      '"page.after" cannot be set in a list',
    );
  });
});

it.each([{}, { total: 'totalResults' }])('counts offsets from first, with %j', async (total) => {
  const letters = 'abcdef'.split('');
  const { things } = await service(({ query }, response) => {
    const start = Math.max(1, Number(query.get('startIndex'))) - 1;
    json(response, { Resources: letters.slice(start, start + 2), totalResults: 6 });
  });
  const paging = byOffset({ param: 'startIndex', first: 1, items: 'Resources', ...total });
  await expectItems(things.enumerate(paging), letters);
});

describe('a position that the call itself gives', () => {
  const sized = { items: 'items', size: 10, sizeParam: 'size' };

  it.each([
    [byPage(sized), { page: 3 }],
    [byPage({ ...sized, total: 'total' }), { page: '3' }],
    [byOffset({ ...sized, total: 'total' }), { offset: 20 }],
    [byCursor({ ...sized, param: 'after', next: 'next' }), { after: 't20' }],
  ])('is where the run starts (%#)', async (paging, query) => {
    const { api } = await serveCollection({ count: 45 });
    await expectItems(api.at('things').enumerate(paging, { query }), range(20, 45));
  });

  it('must be a number', async () => {
    const { things, requests } = await serveBodies([]);
    await expect(things.enumerate(byPage(), { query: { page: 'last' } }).count()).rejects.toThrow(
      '"page" is "last", not a whole number',
    );
    expect(requests).toEqual([]);
  });
});

it.each([
  ['byPage', byPage, {}],
  ['byOffset', byOffset, {}],
  ['byCursor', byCursor, { param: 'offset', next: 'next' }],
  ['byLink', byLink, { next: 'link' }],
] as const)('%s never asks for fewer than minSize', async (_, by, own) => {
  const { things } = await service(({ query }, response) => {
    const size = Number(query.get('size'));
    if (size < 10 || size > 100) return json(response, {}, 400);
    const start = Number(query.get('offset') ?? (Number(query.get('page') ?? 1) - 1) * size);
    const next = start + size;
    json(response, { items: range(start, next), next, link: `?size=${size}&offset=${next}` });
  });
  const options = { items: 'items', sizeParam: 'size', size: 100, minSize: 10, ...own };
  const list = things.enumerate(by(options as never));
  expect(await list.first()).toBe(0);
  expect(await list.take(105).toArray()).toEqual(range(0, 105));
  expect(await list.prefetch(4).take(205).toArray()).toEqual(range(0, 205));
});

describe('a page with no list', () => {
  const read = async (body: unknown, options: object) =>
    (await serveBodies(body)).things.enumerate(byLink({ items: 'entry', ...options })).toArray();

  it("is empty beside another list with missingItems: 'empty'", async () => {
    const bundle = { total: 0, link: [{ relation: 'self' }] };
    await expect(read(bundle, {})).rejects.toThrow("set missingItems: 'empty'");
    expect(await read(bundle, { missingItems: 'empty' })).toEqual([]);
    await expect(read({ entry: 3 }, { missingItems: 'empty' })).rejects.toThrow('is 3, not a list');
  });

  it.each([{}, { entry: null }, undefined])("is an error with 'error': %j", async (body) => {
    expect(await read(body, {})).toEqual([]);
    await expect(read(body, { missingItems: 'error' })).rejects.toThrow(PagingError);
  });

  it.each([{}, { missingItems: 'empty' }, { items: ({ data }) => data.entry }])(
    'is an error if it holds one, with %j',
    async (options) => {
      for (const body of [
        { ok: false, error: 'ratelimited' },
        { entry: null, error: { code: 'ratelimited' } },
      ])
        await expect(read(body, options)).rejects.toThrow(/an error and no items.*ratelimited/);
      expect(await read({ ok: true, error: null, errors: {} }, options)).toEqual([]);
    },
  );

  it.each(['application/octet-stream', 'text/html'])('is an error as %s', async (type) => {
    const { things } = await service((_request, response) =>
      response.writeHead(200, { 'content-type': type }).end('{"entry":[1]}'),
    );
    for (const items of ['entry', ({ data }) => data.entry]) {
      await expect(things.enumerate(byLink({ items })).count()).rejects.toThrow(
        `${type}, not JSON`,
      );
      expect(await things.enumerate(byLink({ items }), { read: 'json' }).toArray()).toEqual([1]);
    }
  });
});

describe('the same cursor twice', () => {
  const options = { items: 'items', param: 'token', next: 'token' };

  it("is the end with 'end', while an empty page with a new cursor is not", async () => {
    const pages = { start: [range(0, 9), 'a'], a: [[], 'b'], b: [range(9, 15), 'c'], c: [[], 'c'] };
    const { things } = await service(({ query }, response) => {
      const [items, token] = pages[query.get('token') ?? 'start'];
      json(response, { items, token });
    });
    await expectItems(things.enumerate(byCursor({ ...options, repeated: 'end' })), range(0, 15));
    await expect(things.enumerate(byCursor(options)).count()).rejects.toThrow('came before');
  });

  async function scroll() {
    let place = 0;
    const { things } = await service(({ query }, response) => {
      if (!query.has('token')) place = 0;
      json(response, { items: range(place, Math.min((place += 10), 35)), token: 'scroll' });
    });
    return things.enumerate(byCursor({ ...options, repeated: 'continue' }));
  }

  it("continues until an empty page with 'continue'", async () => {
    const list = await scroll();
    expect(await list.toArray()).toEqual(range(0, 35));
    expect(await list.prefetch(3).toArray()).toEqual(range(0, 35));
    expect(await list.slice(12, 31).toArray()).toEqual(range(12, 31));
  });

  it("loses nothing to a stored cursor with 'continue'", async () => {
    const list = await scroll();
    const pages = list.prefetch(3).pages();
    await pages.next();
    const { cursor } = (await pages.next()).value!;
    await new Promise((done) => setTimeout(done, 30));
    await pages.return();
    expect(await list.resume(stored(cursor)).toArray()).toEqual(range(20, 35));
    const amid = (await collect(list.take(15).pages())).at(-1)!.cursor;
    await expect(list.resume(amid).count()).rejects.toThrow('will not give again');
  });

  it("does not retry a page that was lost with 'continue'", async () => {
    const { things, requests } = await service(
      ({ query }, response) =>
        query.has('token') ? response.destroy() : json(response, { items: [1], token: 'scroll' }),
      { retry: { delay: 0 } },
    );
    const list = things.enumerate(byCursor({ ...options, repeated: 'continue' }));
    await expect(list.count()).rejects.toMatchObject({ name: 'NetworkError' });
    expect(requests).toHaveLength(2);
  });

  it.each(['end', 'continue'] as const)(
    'with the same items is an error with %j',
    async (repeated) => {
      const { things } = await serveBodies({ items: [1, 2], token: 'x' });
      const { items, error } = await untilFailure(
        things.enumerate(byCursor({ ...options, repeated })),
      );
      expect(items).toEqual([1, 2]);
      expect(error.message).toContain('the same page twice');
    },
  );
});

describe('a next link', () => {
  const pageAt = ({ query }: Received) => {
    const start = Number(query.get('at'));
    return {
      items: range(start, Math.min(start + 10, 25)),
      next: `/things?at=${start + 10}`,
      more: start < 20,
    };
  };

  it('is not followed once hasMore is false', async () => {
    const { things } = await service((request, response) => {
      const { items, next, more } = pageAt(request);
      const link = `</things>; rel="previous"; results="true", <${next}>; rel="next"; results="${more}"`;
      json(response, items, 200, { link });
    });
    const paging = byLink({
      hasMore: ({ headers }) =>
        parseLinks(headers.get('link')).find(({ rel }) => rel.includes('next'))?.params.results,
    });
    await expectItems(things.enumerate(paging), range(0, 25));
  });

  it('must be there while hasMore is true', async () => {
    const { things } = await serveBodies({ items: [1], more: true });
    await expect(
      things.enumerate(byLink({ items: 'items', hasMore: 'more' })).count(),
    ).rejects.toThrow('there is more, but gives no next link');
  });

  const inBody = { items: 'items', next: 'next', hasMore: 'more' };

  it('is followed with method, and by GET with no body', async () => {
    const { things, lines, requests } = await service((request, response) =>
      json(
        response,
        pageAt(request),
        request.query.has('at') === (request.method === 'GET') ? 200 : 405,
      ),
    );
    const input = {
      method: 'POST',
      json: { q: 1 },
      headers: { 'content-type': 'application/json' },
    };
    await expectItems(things.enumerate(byLink({ ...inBody, method: 'get' }), input), range(0, 25));
    expect(lines().slice(0, 2)).toEqual(['POST /things {"q":1}', 'GET /things?at=10']);
    expect(requests[1]!.headers['content-type']).toBeUndefined();
  });

  it('gets nothing but credentials with exact', async () => {
    const { api, url, lines } = await service(
      (request, response) => json(response, pageAt(request)),
      {
        query: { lang: 'en', access_token: 'secret-1' },
        auth: apiKey({ query: 'k', value: 'secret-2' }),
      },
    );
    const open = api.with({ baseUrl: `${url}?v=2`, query: { status: 'open' } }).at('things');
    await expectItems(open.enumerate(byLink({ ...inBody, exact: true })), range(0, 25));
    expect(lines().slice(0, 2)).toEqual([
      'GET /things?v=2&lang=en&access_token=secret-1&status=open&k=secret-2',
      'GET /things?at=10&access_token=secret-1&k=secret-2',
    ]);
  });

  function behindProxy(link: string, trustedOrigins: string[] = []) {
    const urls: string[] = [];
    const transport = async ({ url }) => ({
      status: 200,
      headers: { 'content-type': 'application/json', link: urls.push(url) > 1 ? '' : link },
      body: '[1]',
    });
    const api = new Client({
      baseUrl: 'https://127.0.0.1',
      auth: bearer('t'),
      transport,
      trustedOrigins,
    });
    return { urls, list: api.at('things').enumerate(byLink()) };
  }

  it.each([[[]], [['http://127.0.0.1']]])('stays on https, trusting %j', async (trusted) => {
    const { urls, list } = behindProxy('<http://127.0.0.1/things?page=2>; rel=next', trusted);
    await list.count();
    const page = { url: 'http://127.0.0.1/things?page=2' };
    await list.resume({ version: 1, paging: 'link', page, skip: 0, counts: {} }).count();
    expect(urls.slice(1)).toEqual(Array(2).fill('https://127.0.0.1/things?page=2'));
  });

  it('to another origin in clear gets no advice to trust it', async () => {
    const { list } = behindProxy('<http://127.0.0.1:8080/things>; rel=next');
    await expect(list.count()).rejects.toThrow(
      /not encrypted, so credentials must not go there\.$/,
    );
  });

  it.each([
    ['</x>; rel=next; anchor="/other", </x>; rel=next; anchor="#part", </right>; rel=next'],
    ['</right>; anchor="/things"; rel=next'],
    ['</x>; rel=next; type="text/html", </right>; rel=next; type="application/json"'],
    ['</right>; rel=next; type="application/vnd.api+json"'],
  ])('is chosen by its anchor and type: %s', async (link) => {
    const { urls, list } = behindProxy(link);
    await list.count();
    expect(urls[1]).toBe('https://127.0.0.1/right');
  });
});

describe('firstPage', () => {
  it.each(KINDS)('serves an infinite query with one request a page: %s', async (kind) => {
    const { numbers, requests } = await serveCollection({ count: 25 });
    const list = numbers(kind, { size: 10, total: true }).prefetch(2);
    const pages = [await firstPage(list.resume(undefined))];
    while (pages.at(-1)!.cursor.page)
      pages.push(await firstPage(list.resume(pages.at(-1)!.cursor)));
    expect(pages.map(({ items }) => items)).toEqual([range(0, 10), range(10, 20), range(20, 25)]);
    const past = await firstPage(list.resume(pages[2]!.cursor));
    expect(past).toMatchObject({ items: [], cursor: pages[2]!.cursor, response: { status: 204 } });
    expect(requests).toHaveLength(3);
  });

  it('ends where an operator ends the list', async () => {
    const { numbers } = await serveCollection({ count: 25 });
    for (const list of [numbers('page').take(10), numbers('page').takeWhile((item) => item < 10)]) {
      const { cursor } = await firstPage(list);
      expect(await firstPage(list.resume(cursor))).toMatchObject({
        items: [],
        cursor: { page: null },
      });
    }
  });
});

it.each([
  [
    () => byPage({ in: 'body' as never }),
    'byPage(): in must be one of query, json, form, header, but it is "body".',
  ],
  [() => byOffset({ first: -1 }), 'first must be a whole number, 0 or more'],
  [() => byOffset({ size: 5, minSize: 10 }), 'minSize must be no larger than size'],
  [() => byLink({ minSize: 0 }), 'minSize must be a whole number above 0'],
  [() => byLink({ missingItems: true as never }), 'missingItems must be one of empty, error'],
  [() => byLink({ method: 'G T' }), 'method must be a verb'],
  [() => byLink({ exact: 'no' as never }), 'exact must be true or false'],
  [() => byCursor({ param: 'a', next: 'b', repeated: 'stop' as never }), 'repeated must be one of'],
])('refuses a wrong option where it is declared (%#)', (declare, message) => {
  expect(declare).toThrow(DeclarationError);
  expect(declare).toThrow(message);
});
