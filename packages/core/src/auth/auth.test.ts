import { Readable } from 'node:stream';
import { Client, RequestError, apiKey, basic, bearer } from '@ethel/core';
import type { Auth } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { expect, test, vi } from 'vitest';
import { ok, reply, serveInTurn } from '../transport/fixtures/servers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

describeTransports((client) => {
  test.each([
    ['bearer', bearer('abc'), 'authorization', 'Bearer abc'],
    ['a token read from a file', bearer('abc\n'), 'authorization', 'Bearer abc'],
    ['an async token', bearer(async () => 'abc'), 'authorization', 'Bearer abc'],
    [
      'basic, as UTF-8',
      basic('ü', 'a:£'),
      'authorization',
      `Basic ${Buffer.from('ü:a:£').toString('base64')}`,
    ],
    ['basic with no password', basic('key', ''), 'authorization', 'Basic a2V5Og=='],
    ['an API key', apiKey({ header: 'X-Tenant', value: 'abc' }), 'x-tenant', 'abc'],
  ])('sends %s', async (_name, auth, header, value) => {
    const { url, requests } = await serve(ok);
    await client(url, { auth, headers: { [header]: 'replaced' } })
      .at('x')
      .get();
    expect(requests[0]!.headers[header]).toBe(value);
  });

  test('a key in the query is encoded, and sent once on each attempt', async () => {
    const { url, requests } = await serveInTurn(reply(503), ok);
    const auth = apiKey({ query: 'k', value: 'a&b=c' });
    await client(url, { auth })
      .at('x')
      .get({ query: { k: 'replaced', q: 1 } });
    expect(requests.map((request) => request.url)).toEqual(Array(2).fill('/x?q=1&k=a%26b%3Dc'));
  });

  test('a function is asked before each attempt', async () => {
    const { url, requests } = await serveInTurn(reply(503), ok);
    let count = 0;
    await client(url, { auth: bearer(() => `t${++count}`) })
      .at('x')
      .get();
    expect(requests.map(({ headers }) => headers.authorization)).toEqual([
      'Bearer t1',
      'Bearer t2',
    ]);
  });

  test("an author's own auth is renewed once on 401, even for a POST", async () => {
    const { url, requests } = await serve(reply(401));
    let version = 1;
    const auth: Auth = {
      apply: (request) => request.headers.set('x-proof', `${version} ${request.method}`),
      renew: async () => !!version++,
    };
    const error = await rejection(client(url, { auth }).at('x').post({ json: 1 }));
    expect(error).toMatchObject({ status: 401 });
    expect(requests.map(({ headers, body }) => [headers['x-proof'], body])).toEqual([
      ['1 POST', '1'],
      ['2 POST', '1'],
    ]);
  });

  test('a 401 for a one-shot stream renews, but is reported', async () => {
    const { url, requests } = await serve(reply(401));
    const renew = vi.fn(() => true);
    const api = client(url, { auth: { ...bearer('abc'), renew } });
    const error = await rejection(api.at('x').put({ body: Readable.from(['a']) }));
    expect(error).toMatchObject({ status: 401 });
    expect(renew).toHaveBeenCalledOnce();
    expect(requests).toHaveLength(1);
  });
});

test('with() replaces or removes auth, and leaves the client as it was', async () => {
  const { url, requests } = await serve(ok);
  const api = new Client({ baseUrl: url, auth: bearer('a') });
  for (const each of [api.with({ auth: bearer('b') }), api.with({ auth: false }), api]) {
    await each.at('x').get();
  }
  expect(requests.map(({ headers }) => headers.authorization)).toEqual([
    'Bearer b',
    undefined,
    'Bearer a',
  ]);
});

test('a user and password in the base URL are basic auth', async () => {
  const { url, requests } = await serve(ok);
  await new Client({ baseUrl: url.replace('//', '//me:p%40ss@') }).at('x').get();
  expect(requests[0]!.headers.authorization).toBe(`Basic ${btoa('me:p@ss')}`);
});

test.each([
  ['an empty token', bearer(' '), 'bearer token is empty'],
  ['an unset variable', bearer(undefined as never), 'bearer token is empty'],
  [
    'a function that gives nothing',
    apiKey({ query: 'k', value: (async () => {}) as never }),
    'API key is empty',
  ],
  ['a line break in a token', bearer('hidden\r\nx-admin: 1'), 'authorization'],
  ['a colon in a user', basic('a:b', 'hidden'), 'no colon'],
])('%s is a RequestError, and nothing is sent', async (_name, auth, message) => {
  const { url, requests } = await serve(ok);
  const error = await rejection(new Client({ baseUrl: url, auth }).at('x').get());
  expect(error).toBeInstanceOf(RequestError);
  expect(String(error)).toContain(message);
  expect(String(error)).not.toContain('hidden');
  expect(requests).toEqual([]);
});

test("what a token's function throws is passed on, and not retried", async () => {
  const failure = new Error('locked');
  const token = vi.fn(() => Promise.reject(failure));
  const api = new Client({ baseUrl: (await serve(ok)).url, auth: bearer(token) });
  expect(await rejection(api.at('x').get())).toBe(failure);
  expect(token).toHaveBeenCalledOnce();
});

test('wrong use is refused at once', () => {
  expect(() => apiKey({ value: 'a' } as never)).toThrow('either a header or a query');
  expect(() => new Client({ baseUrl: 'http://127.0.0.1', auth: 'hidden' as never })).toThrow(
    'auth must be an Auth such as bearer(token), but it is other text.',
  );
});
