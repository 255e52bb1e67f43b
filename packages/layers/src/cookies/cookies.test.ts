import { fetchTransport, session, undiciTransport } from '@ethel/core';
import { cache, cookies, rateLimit } from '@ethel/layers';
import { json, serve } from '@ethel/test-support';
import { CookieJar } from 'tough-cookie';
import { expect, test } from 'vitest';
import { connect } from '../fixtures/helpers.js';

const site = ({ url, query, headers }, response) => {
  if (!url.startsWith('/login'))
    return json(response, headers.cookie ?? '', headers.cookie ? 200 : 401, {
      'cache-control': 'max-age=60',
    });
  const given = [
    `sid=${query.get('user')}; Path=/; Expires=Fri, 01 Jan 2100 00:00:00 GMT`,
    'admin=1; Path=/admin',
    'far=1; Domain=other.example',
    '',
  ];
  response.writeHead(302, { location: query.get('to') ?? '/me', 'set-cookie': given }).end();
};

test.each([undiciTransport, fetchTransport])(
  'a cookie set by a 302 reaches its target, with %o',
  async (transport) => {
    const { api } = await connect([cookies(new CookieJar())], site, { transport: transport() });
    expect(await api.at('login?user=ann').post()).toBe('sid=ann');
    expect(await api.at('admin/a').get()).toBe('admin=1; sid=ann');
    expect(await api.at('admin/a').get({ headers: { cookie: 'sid=own' } })).toBe(
      'sid=own; admin=1',
    );
    expect(await api.at('login?user=bob').post()).toBe('sid=bob');
  },
);

test("a redirect to another host does not carry this host's cookies", async () => {
  const other = await serve();
  const { api } = await connect([cookies(new CookieJar())], site);
  await api.at('login?user=ann').post();
  const to = other.url.replace('127.0.0.1', 'localhost');
  expect(
    (await api.at('login').post({ query: { user: 'ann', to } })).headers.cookie,
  ).toBeUndefined();
});

test('before the cache, it keeps sessions apart; after the cache, it is refused', async () => {
  const { api } = await connect([cookies(new CookieJar()), cache()], site);
  expect([await api.at('login?user=ann').post(), await api.at('login?user=bob').post()]).toEqual([
    'sid=ann',
    'sid=bob',
  ]);

  const wrong = await connect([cache(), cookies(new CookieJar())], site);
  await expect(wrong.api.at('me').get()).rejects.toThrow('cookies() comes after cache()');
});

test("a session's login fills the jar, for the call that is waiting for it", async () => {
  const auth = session({ login: (api) => api.at('login?user=ann').post(), apply() {} });
  const { api } = await connect([cookies(new CookieJar()), rateLimit({ concurrency: 1 })], site, {
    auth,
  });
  expect(await api.at('me').get()).toBe('sid=ann');
});
