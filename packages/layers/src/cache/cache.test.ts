import { gzipSync } from 'node:zlib';
import {
  Client,
  HttpError,
  NetworkError,
  TimeoutError,
  apiKey,
  basic,
  bearer,
  fetchTransport,
  undiciTransport,
} from '@ethel/core';
import { mockTransport } from '@ethel/core/testing';
import { GitHub } from '@ethel/example-github';
import { startSandbox } from '@ethel/example-github/sandbox';
import { cache, rateLimit } from '@ethel/layers';
import { json, rejection } from '@ethel/test-support';
import Keyv from 'keyv';
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect, controlDate, pause, times, until } from '../fixtures/helpers.js';

/** Answers each request with its number. */
function counting(headers = {}) {
  let count = 0;
  return (_, response) => {
    response.sendDate = false;
    json(response, ++count, 200, { 'cache-control': 'max-age=60', ...headers });
  };
}

describe.each([
  ['in memory', () => cache(), undiciTransport],
  ['in Keyv, through fetch', () => cache({ store: new Keyv() }), fetchTransport],
])('%s', (_, make, transport) => {
  const start = (handler, options = {}) =>
    connect([make()], handler, { transport: transport(), ...options });

  test('a response is reused while it is fresh', async () => {
    const advance = controlDate();
    const { api } = await start(counting({ age: '10' }));
    const get = () => api.at('a').executeRaw({ method: 'GET' });
    expect((await get()).headers.get('cache-status')).toBe('Ethel; fwd=miss; fwd-status=200');
    advance(49);
    const { data, headers } = await get();
    expect([data, headers.get('age'), headers.get('cache-status')]).toEqual([
      1,
      '59',
      'Ethel; hit',
    ]);
    advance(1);
    expect((await get()).data).toBe(2);
  });

  test.each([
    [{ 'cache-control': 'No-Store, max-age=60' }],
    [{ 'cache-control': 'max-age=60, no-cache, stale-while-revalidate=60' }],
    [{ 'cache-control': 'x="max-age=60"', 'last-modified': new Date(0).toUTCString() }],
    [{ vary: 'accept, *' }],
    [{ age: 'soon' }],
  ])('a response with %j is not reused', async (headers) => {
    const { api } = await start(counting(headers));
    expect([await api.at('a').get(), await api.at('a').get()]).toEqual([1, 2]);
  });

  test.each([
    ['etag', '"v1"', 'if-none-match'],
    ['last-modified', new Date(0).toUTCString(), 'if-modified-since'],
  ])(
    'a 304 for its %s gives the stored value, with old and new headers',
    async (name, value, condition) => {
      const { api, requests } = await start(({ headers }, response) =>
        headers[condition] === value
          ? response
              .writeHead(304, { 'x-left': '9', 'content-type': 'text/plain', 'content-length': 27 })
              .end()
          : response
              .writeHead(200, {
                [name]: value,
                'x-left': '10',
                link: '</b>; rel="next"',
                'content-type': 'application/json',
                'content-encoding': 'gzip',
              })
              .end(gzipSync('["灯"]')),
      );
      await api.at('a').get();
      const { status, data, headers } = await api
        .with({ deadline: 4000 })
        .at('a')
        .executeRaw({ method: 'GET' });
      expect([status, data, headers.get('link'), headers.get('x-left')]).toEqual([
        200,
        ['灯'],
        '</b>; rel="next"',
        '9',
      ]);
      expect(requests).toHaveLength(2);
      await expect(api.at('a').get({ headers: { [condition]: value } })).rejects.toMatchObject({
        status: 304,
      });
    },
  );

  test("one caller never gets another's response, although the server sends no Vary", async () => {
    const { api } = await start(counting({ 'cache-control': 'public, max-age=60' }));
    const callers = [
      {},
      { auth: bearer('ann') },
      { auth: bearer('bob') },
      { auth: basic('ann', 'pw') },
      { auth: apiKey({ query: 'k', value: 'ann' }) },
      { auth: apiKey({ query: 'k', value: 'bob' }) },
      { auth: apiKey({ header: 'x-request-id', value: 'ann' }) },
      { headers: { cookie: 'sid=ann' } },
      { auth: bearer('ann'), headers: { 'stripe-account': 'shop' } },
      { transport: transport() },
    ].map((options) => api.with(options).at('me'));
    const first = await Promise.all(callers.map((me) => me.get()));
    expect(new Set(first).size).toBe(callers.length);
    expect(await Promise.all(callers.map((me) => me.get()))).toEqual(first);
  });

  test('a request id does not count, unless Vary names it', async () => {
    for (const [headers, expected] of [
      [{}, [1, 1]],
      [{ vary: 'X-Request-Id' }, [1, 2]],
    ]) {
      const { api } = await start(counting(headers));
      const get = (id) => api.at('a').get({ headers: { 'x-request-id': id } });
      expect([await get('a'), await get('b')]).toEqual(expected);
    }
  });

  test.each([
    [204, true],
    [500, true],
    [422, false],
  ])(
    'a write answered %i outdates its URL and its Location, for all callers: %s',
    async (status, outdates) => {
      const read = counting();
      const { api } = await start((request, response) =>
        request.method === 'GET'
          ? read(request, response)
          : response.writeHead(status, { location: '/b' }).end(),
      );
      const ann = api.with({ auth: bearer('ann') });
      const readAll = async () => [
        await ann.at('a?page=2').get(),
        await api.at('b').get(),
        await api.at('c').get(),
      ];
      await readAll();
      await api
        .at('a')
        .post()
        .catch(() => {});
      expect(await readAll()).toEqual(outdates ? [4, 5, 3] : [1, 2, 3]);
    },
  );

  test('a read that a write overtakes is neither shared nor reused afterwards', async () => {
    const held = [];
    const { api } = await start(({ method }, response) =>
      method === 'GET' ? held.push(response) : response.end(),
    );
    const answer = (index, value) =>
      json(held[index], value, 200, { 'cache-control': 'max-age=60' });
    const before = api.at('a').get();
    await until(() => held[0]);
    await api.at('a').put();
    const after = api.at('a').get();
    await until(() => held[1]);
    answer(1, 'new');
    expect(await after).toBe('new');
    answer(0, 'old');
    expect(await before).toBe('old');
    const later = api.at('a').get();
    await until(() => held[2]);
    answer(2, 'new');
    expect(await later).toBe('new');
  });

  test('stale-while-revalidate answers at once, and refreshes once', async () => {
    const advance = controlDate();
    const { api, requests } = await start(
      counting({ 'cache-control': 'max-age=1, stale-while-revalidate=60' }),
    );
    await api.at('a').get();
    advance(2);
    expect(await times(3, () => api.at('a').get())).toEqual([1, 1, 1]);
    await until(async () => (await api.at('a').get()) === 2);
    expect(requests).toHaveLength(2);
  });

  test.each([
    ['a 503', (response) => json(response, 'down', 503), HttpError],
    ['a lost connection', (response) => response.destroy(), NetworkError],
  ])('stale-if-error covers %s, for as long as it says', async (_, fail, Failure) => {
    const advance = controlDate();
    const read = counting({ 'cache-control': 'max-age=1, stale-if-error=60' });
    const { api, requests } = await start((request, response) =>
      requests.length > 1 ? fail(response) : read(request, response),
    );
    await api.at('a').get();
    advance(30);
    expect(await api.at('a').get()).toBe(1);
    await expect(api.at('a').get({ headers: { 'cache-control': 'no-cache' } })).rejects.toThrow(
      Failure,
    );
    advance(40);
    await expect(api.at('a').get()).rejects.toThrow(Failure);
  });

  test('a caller may change what it gets, and cookies are not replayed', async () => {
    const { api } = await start(counting({ 'set-cookie': 'sid=1' }));
    const get = () => api.at('a').executeRaw({ method: 'GET', read: 'bytes' });
    const first = await get();
    first.data.fill(0);
    (await get()).data.fill(0);
    const { data, headers } = await get();
    expect([first.headers.get('set-cookie'), headers.get('set-cookie'), [...data]]).toEqual([
      'sid=1',
      undefined,
      [49],
    ]);
  });
});

describe('identical reads in flight', () => {
  async function held(options = {}) {
    const responses = [];
    const server = await connect([cache()], (_, response) => responses.push(response), options);
    return { ...server, responses };
  }

  test("are one request, which the first caller's abort does not end", async () => {
    const { api, responses } = await held();
    const controller = new AbortController();
    const first = rejection(api.with({ signal: controller.signal }).at('a').get());
    const others = times(5, () => api.at('a').get());
    await until(() => responses[0]);
    controller.abort(new Error('Never mind.'));
    expect((await first).message).toBe('Never mind.');
    json(responses[0], { id: 1 });
    const values = await others;
    expect([values, new Set(values).size, responses.length]).toEqual([
      Array(5).fill({ id: 1 }),
      5,
      1,
    ]);
  });

  test('end when the last caller leaves', async () => {
    const { api, responses } = await held();
    const controller = new AbortController();
    const calls = times(2, () => rejection(api.with({ signal: controller.signal }).at('a').get()));
    await until(() => responses[0]);
    controller.abort();
    await calls;
    await until(() => responses[0].closed);
    expect(responses).toHaveLength(1);
  });

  test('do not hold a retry to the request that timed out', async () => {
    const { api, responses } = await held();
    const patient = api.at('a').get();
    await until(() => responses[0]);
    await expect(api.with({ timeout: 20, retry: false }).at('a').get()).rejects.toThrow(
      TimeoutError,
    );
    const retry = api.at('a').get();
    await until(() => responses[1]);
    responses.forEach((response, index) => json(response, index));
    expect([await patient, await retry]).toEqual([0, 1]);
  });

  test('each get their own answer if it is no-store, and their own retries after a failure', async () => {
    const read = counting({ 'cache-control': 'no-store' });
    const { api } = await connect([cache()], read);
    expect((await times(3, () => api.at('a').get())).sort((a, b) => a - b)).toEqual([1, 2, 3]);

    const flaky = await connect([cache()], (_, response) =>
      flaky.requests.length < 3 ? response.destroy() : json(response, 'ok'),
    );
    expect(await times(3, () => flaky.api.at('a').get())).toEqual(['ok', 'ok', 'ok']);
  });

  test('all have their timeout paused by a rate limit below', async () => {
    const transport = mockTransport({ 'GET /{name}': { json: 1 } });
    const layers = [cache(), rateLimit({ perSecond: 4 })];
    const api = new Client({
      baseUrl: 'http://127.0.0.1',
      transport,
      layers,
      timeout: 100,
      retry: false,
    });
    await api.at('first').get();
    const calls = [api.at('a').get(), pause(10).then(() => api.at('a').get())];
    expect([await Promise.all(calls), transport.requests.length]).toEqual([[1, 1], 2]);
  });
});

test('a stream passes through as it arrives', async () => {
  const { api } = await connect([cache()], (_, response) =>
    response.writeHead(200, { 'content-type': 'text/event-stream' }).write('data: a\n\n'),
  );
  expect(await api.at('a').executeStream({ method: 'GET' }).first()).toMatchObject({ data: 'a' });
});

test('memory drops what was used longest ago, and takes nothing larger than itself', async () => {
  const { api, requests } = await connect([cache({ maxBytes: 250_000 })], ({ url }, response) =>
    response
      .writeHead(200, { 'cache-control': 'max-age=60' })
      .end('x'.repeat(url === '/huge' ? 300_000 : 100_000)),
  );
  for (const name of 'a b a c a huge huge a c b'.split(' ')) await api.at(name).get();
  expect(requests.map(({ url }) => url.slice(1)).join(' ')).toBe('a b c huge huge b');
});

test('ignoreHeaders leaves a header out of the key, but never a credential', async () => {
  const { api } = await connect(
    [cache({ ignoreHeaders: ['X-Nonce', 'authorization'] })],
    counting(),
  );
  const get = (headers) => api.at('a').get({ headers });
  expect([
    await get({ 'x-nonce': 1 }),
    await get({ 'x-nonce': 2 }),
    await get({ authorization: 'a' }),
  ]).toEqual([1, 1, 2]);
});

test("a second walk over the sandbox's pages costs only 304s, and none of the quota", async () => {
  const sandbox = await startSandbox();
  onTestFinished(sandbox.close);
  const seen = [];
  const watch = (next) => async (request, context) => {
    const response = await next(request, context);
    seen.push(`${response.status} ${response.headers.get('x-ratelimit-used')}`);
    return response;
  };
  const github = new GitHub(sandbox.token, { baseUrl: sandbox.url, layers: [cache(), watch] });

  const gists = await github.gists.public.toArray();
  expect(await github.gists.public.toArray()).toEqual(gists);
  expect(
    await github.with({ headers: { 'cache-control': 'no-cache' } }).gists.public.toArray(),
  ).toEqual(gists);
  expect(seen).toEqual(['200 1', '200 2', '200 3', '200 4', '304 4', '304 4', '304 4', '304 4']);
});

describe('a store', () => {
  const SECRET = 'top/secret+key';

  test('is shared by caches, and is given no credential', async () => {
    const store = new Map();
    const options = {
      auth: apiKey({ query: 'k', value: SECRET }),
      headers: { authorization: `Bearer 2${SECRET}` },
    };
    const { api, url, requests } = await connect(
      [cache({ store })],
      ({ url, headers }, response) =>
        json(response, [url, headers.authorization], 200, {
          'cache-control': 'max-age=60',
          vary: 'authorization',
          link: `<${url}&page=2>; rel="next"`,
          'set-cookie': 'sid=secret',
        }),
      options,
    );
    const first = await api.at('a').executeRaw({ method: 'GET' });
    const other = new Client({ baseUrl: url, layers: [cache({ store })], ...options });
    const second = await other.at('a').executeRaw({ method: 'GET' });

    expect([second.data, second.headers.get('link'), requests.length]).toEqual([
      first.data,
      first.headers.get('link'),
      1,
    ]);
    const bodies = [...store.values()].flatMap((value) =>
      value[0] === '{' ? JSON.parse(value).entry.body : [],
    );
    const decoded = bodies.filter((piece) => typeof piece === 'string').map(atob);
    expect(decoded.join('')).toContain('/a?k=');
    expect(JSON.stringify([...store, decoded])).not.toContain('secret');
  });

  test.each([
    ['cut off', (text) => text.slice(0, -5)],
    ['changed', (text) => text.replace(btoa('1'), btoa('7'))],
    ['of a later version', (text) => text.replace('"version":1', '"version":2')],
    ['null', () => 'null'],
    ['an object', () => ({})],
  ])('with an entry that is %s costs one miss', async (_, damage) => {
    const store = new Map();
    const { api } = await connect([cache({ store })], counting());
    await api.at('a').get();
    for (const [key, value] of store) if (key.includes('entry')) store.set(key, damage(value));
    expect([await api.at('a').get(), await api.at('a').get()]).toEqual([2, 2]);
  });

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('Down.'))],
    ['never answers', () => new Promise(() => {})],
  ])('that %s costs misses, and no call', async (_, fail) => {
    const { api } = await connect(
      [cache({ store: { get: fail, set: fail, delete: fail } })],
      counting(),
      { timeout: 900, retry: false },
    );
    expect([await api.at('a').get(), await api.at('a').post(), await api.at('a').get()]).toEqual([
      1, 2, 3,
    ]);
  });

  test('that missed a write does not answer with what came before it', async () => {
    const store = Object.assign(new Map(), { delete: () => Promise.reject(new Error('Down.')) });
    const { api } = await connect([cache({ store })], counting());
    expect([await api.at('a').get(), await api.at('a').put(), await api.at('a').get()]).toEqual([
      1, 2, 3,
    ]);
  });

  test('opens an entry of version 1', async () => {
    // As the first version wrote it. Never change this text: add a sample for each new version.
    const store = new Map([
      [
        'ethel:cache:entry:2d2969db57d53b53a07827606780b711aa458827d4378965537dcd10869555d5',
        '{"version":1,"checksum":"f44b14020ab23422ea333c17c7574fae73b2251e0518e75344452e2b697216af","entry":{"status":200,"time":1797873040019,"edition":"xzdyxb2l3n4rfvy7d4xm","variant":"","headers":[["content-type",["application/json"]],["etag",["\\"v1\\""]]],"body":["WyLnga8iLCI=",{"credential":"1f141d826986aaf448046ffe39333e57a7ae031f21959e73db17fb3dd9989e6d"},"Il0="]}}',
      ],
    ]);
    const transport = mockTransport({ 'GET /a': { status: 304 } });
    const headers = {
      accept: 'application/json',
      'accept-encoding': undefined,
      'user-agent': undefined,
    };
    const api = new Client({
      baseUrl: 'https://a.example',
      auth: bearer('token-of-ann'),
      headers,
      transport,
      layers: [cache({ store })],
    });
    expect(await api.at('a').get()).toEqual(['灯', 'token-of-ann']);
  });
});
