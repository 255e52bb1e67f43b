import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { Client, DecodeError, HttpError, oauth2 } from '@ethel/core';
import type { OAuth2Options, OAuth2Token } from '@ethel/core';
import { json, listen, rejection, serve } from '@ethel/test-support';
import type { Handler } from '@ethel/test-support';
import { OAuth2Issuer, OAuth2Service } from 'oauth2-mock-server';
import { afterEach, beforeAll, expect, test, vi } from 'vitest';
import { ok, reply } from '../../transport/fixtures/servers.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

const SECRET = 'client secret:0123';
const issuer = new OAuth2Issuer();

beforeAll(() => issuer.keys.generate('ES256'));
afterEach(() => void vi.useRealTimers());

/** An authorization server, and an API that takes only the last token which it granted. */
async function start(options: Partial<OAuth2Options> = {}) {
  const service = new OAuth2Service(issuer);
  const grants: { form: any; authorization?: string; access: string; refresh?: string }[] = [];
  service.on('beforeResponse', ({ body }, { body: form, headers: { authorization } }) =>
    grants.push({ form, authorization, access: body.access_token, refresh: body.refresh_token }),
  );
  issuer.url = await listen(createServer(service.requestHandler));
  const state = { revoked: '', refuse: reply(401) as Handler };
  const { url, requests } = await serve((request, response) => {
    const token = grants.at(-1)!.access;
    const isValid = request.headers.authorization === `Bearer ${token}` && token !== state.revoked;
    (isValid ? ok : state.refuse)(request, response);
  });
  const tokenUrl = `${issuer.url}/token`;
  const auth = oauth2({ tokenUrl, clientId: 'app', clientSecret: SECRET, ...options });
  const revoke = () => (state.revoked = grants.at(-1)!.access);
  const api = new Client({ baseUrl: url, auth }).at('x');
  return { service, grants, state, url, requests, auth, revoke, api };
}

function refuseOnce(service: OAuth2Service, statusCode: number, body: object = {}) {
  service.once('beforeResponse', (response) => Object.assign(response, { statusCode, body }));
}

describeTransports((client) => {
  test('client credentials: calls at once and later share one token', async () => {
    const { url, auth, grants } = await start({ scope: ['read', 'write'] });
    const api = client(url, { auth }).at('x');
    expect(await Promise.all([api.get(), api.get()])).toEqual(['ok', 'ok']);
    await api.get();
    expect(grants).toHaveLength(1);
    expect(grants[0]!.form).toEqual({ grant_type: 'client_credentials', scope: 'read write' });
    expect(grants[0]!.authorization).toBe(`Basic ${btoa('app:client%20secret%3A0123')}`);
  });

  test('20 calls with an expired token, one 401 late: one refresh, one replay each', async () => {
    const { url, auth, grants, state, requests, revoke } = await start({ refreshToken: 'first' });
    const api = client(url, { auth }).at('x');
    await api.get();
    revoke();
    const heldResponses: (() => unknown)[] = [];
    state.refuse = (...exchange) => heldResponses.push(() => reply(401)(...exchange));
    requests.length = 0;

    let done = 0;
    const calls = Array.from({ length: 20 }, (_, id) =>
      api.post({ json: id }).finally(() => done++),
    );
    await vi.waitUntil(() => heldResponses.length === 20, 20_000);
    for (const send of heldResponses.slice(1)) send();
    await vi.waitUntil(() => done === 19, 20_000);
    heldResponses[0]!();

    expect(await Promise.all(calls)).toEqual(Array(20).fill('ok'));
    expect(grants).toHaveLength(2);
    const sent = requests.map(({ body }) => Number(body)).sort((a, b) => a - b);
    expect(sent).toEqual(calls.flatMap((_, id) => [id, id]));
  });
});

test.each([
  [3600, 3569, 3571],
  [20, 14, 16],
])('a token for %i s is kept at %i s, and renewed at %i s', async (seconds, early, late) => {
  const { api, service, grants, requests } = await start();
  service.on('beforeResponse', ({ body }) => (body.expires_in = seconds));
  vi.useFakeTimers({ toFake: ['Date'] });
  const begin = Date.now();
  const counts = [];
  for (const time of [0, early, late]) {
    vi.setSystemTime(begin + time * 1000);
    await Promise.all([api.get(), api.get()]);
    counts.push(grants.length);
  }
  expect(counts).toEqual([1, 1, 2]);
  expect(requests).toHaveLength(6);
});

test('a token with no expiry is kept until it is refused', async () => {
  const { api, service, grants, revoke } = await start();
  service.on('beforeResponse', ({ body }) => delete body.expires_in);
  await api.get();
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 1e10 });
  await api.get();
  expect(grants).toHaveLength(1);
  revoke();
  expect(await api.get()).toBe('ok');
  expect(grants).toHaveLength(2);
});

test('a second 401 is reported', async () => {
  const { auth, grants } = await start();
  const { url, requests } = await serve(reply(401));
  const error = await rejection(new Client({ baseUrl: url, auth }).at('x').get());
  expect(error).toMatchObject({ status: 401 });
  expect([grants.length, requests.length]).toEqual([2, 2]);
});

test('a rotated refresh token is reported before its access token is used, and used next', async () => {
  const stored: [OAuth2Token, number][] = [];
  const { api, grants, requests, revoke } = await start({
    refreshToken: 'first',
    async onToken(token) {
      await new Promise((resolve) => setTimeout(resolve, 20));
      stored.push([token, requests.length]);
    },
  });
  await api.get();
  revoke();
  await api.get();
  expect(grants.map(({ form }) => form)).toEqual([
    { grant_type: 'refresh_token', refresh_token: 'first' },
    { grant_type: 'refresh_token', refresh_token: grants[0]!.refresh },
  ]);
  expect(stored).toEqual(
    grants.map(({ access, refresh }, index) => [
      { accessToken: access, refreshToken: refresh, expiresAt: expect.any(Date) },
      index * 2,
    ]),
  );
});

test('a refresh token that is not rotated stays in use', async () => {
  const { api, service, grants, revoke } = await start({ refreshToken: 'first' });
  service.on('beforeResponse', ({ body }) => delete body.refresh_token);
  await api.get();
  revoke();
  await api.get();
  expect(grants.map(({ form }) => form.refresh_token)).toEqual(['first', 'first']);
});

test('if onToken fails, so does the call, and the rotated token is not lost', async () => {
  const failure = new Error('disk full');
  const onToken = vi.fn().mockRejectedValueOnce(failure);
  const { api, grants } = await start({ refreshToken: 'first', onToken });
  expect(await rejection(api.get())).toBe(failure);
  expect(await api.get()).toBe('ok');
  expect(grants[1]!.form.refresh_token).toBe(grants[0]!.refresh);
});

test.each([
  [{ clientAuth: 'body' }, { client_secret: SECRET }],
  [{ clientSecret: undefined }, {}],
] as const)('%j puts the client in the body', async (options, secret) => {
  const { api, grants } = await start(options);
  await api.get();
  expect(grants[0]!.form).toEqual({
    grant_type: 'client_credentials',
    client_id: 'app',
    ...secret,
  });
  expect(grants[0]!.authorization).toBeUndefined();
});

test.each(['header', 'body'] as const)(
  'an error response fails all who wait, shows no secret from the %s, and is not remembered',
  async (clientAuth) => {
    const { api, service, grants } = await start({ refreshToken: 'refresh-0123', clientAuth });
    refuseOnce(service, 400, {
      error: 'invalid_grant',
      error_description: `bad refresh-0123 or ${SECRET}`,
    });
    for (const error of await Promise.all([rejection(api.get()), rejection(api.get())])) {
      expect(error).toBeInstanceOf(HttpError);
      expect(error).toMatchObject({ operation: 'oauth2', data: { error: 'invalid_grant' } });
      expect(inspect(error) + JSON.stringify(error)).not.toContain('0123');
    }
    expect(grants).toHaveLength(1);
    expect(await api.get()).toBe('ok');
  },
);

test('a 503 is retried for client credentials, but a refresh token is sent once', async () => {
  const credentials = await start();
  refuseOnce(credentials.service, 503);
  expect(await credentials.api.get()).toBe('ok');

  const { api, service, grants } = await start({ refreshToken: 'first' });
  refuseOnce(service, 503);
  expect(await rejection(api.get())).toMatchObject({ operation: 'oauth2', status: 503 });
  expect(grants).toHaveLength(1);
});

test('an error inside a 200 is a DecodeError with its reason', async () => {
  const { api, service } = await start();
  refuseOnce(service, 200, { error: 'bad_client' });
  const error = await rejection(api.get());
  expect(error).toBeInstanceOf(DecodeError);
  expect(String(error)).toContain('no access_token: bad_client');
});

test("one caller's abort leaves the shared renewal to the others", async () => {
  const { api, service, grants } = await start();
  const controller = new AbortController();
  service.once('beforeResponse', () => controller.abort('gone'));
  const aborted = rejection(api.with({ signal: controller.signal }).get());
  expect(await Promise.all([aborted, api.get()])).toEqual(['gone', 'ok']);
  expect(grants).toHaveLength(1);
});

test('a grant may be a form, and a redirect from the token URL is not followed', async () => {
  const { url, requests } = await serve((request, response) => {
    if (request.url === '/form') response.end('access_token=abc&token_type=bearer');
    else if (request.url === '/moved') response.writeHead(307, { location: '/form' }).end();
    else json(response, request.headers.authorization);
  });
  const call = (path: string) =>
    new Client({ baseUrl: url, auth: oauth2({ tokenUrl: url + path, clientId: 'app' }) })
      .at('x')
      .get();
  expect(await rejection(call('/moved'))).toMatchObject({ status: 307 });
  expect(requests).toHaveLength(1);
  expect(await call('/form')).toBe('Bearer abc');
});

test('params go with each token request, and may name another grant', async () => {
  const { api, grants, revoke } = await start({
    refreshToken: 'first',
    params: { audience: 'api', resource: ['a', 'b'], grant_type: undefined },
  });
  await api.get();
  revoke();
  await api.get();
  const form = { grant_type: 'refresh_token', audience: 'api', resource: ['a', 'b'] };
  expect(grants).toMatchObject([{ form }, { form }]);

  const other = await start({ params: { grant_type: 'password', username: 'u', password: 'p' } });
  await other.api.get();
  expect(other.grants[0]!.form).toEqual({ grant_type: 'password', username: 'u', password: 'p' });
});

test('an assertion is made for each request, sent once, and never shown', async () => {
  const { url, requests } = await serve(({ body }, response) =>
    json(response, { error: body }, 503),
  );
  let count = 0;
  const params = async () => ({ grant_type: 'jwt-bearer', assertion: `signed-0123-${++count}` });
  const api = new Client({
    baseUrl: url,
    auth: oauth2({ tokenUrl: url, clientId: 'app', params }),
  });
  for (const _ of [1, 2])
    expect(inspect(await rejection(api.at('x').get()))).not.toContain('0123-');
  expect(requests.map(({ body }) => /signed[^&]*/.exec(body)![0])).toEqual([
    'signed-0123-1',
    'signed-0123-2',
  ]);
});

test('the whole reply is in raw, which is not stored with the token', async () => {
  const onToken = vi.fn();
  const { api, service } = await start({ onToken });
  service.on('beforeResponse', ({ body }) => (body.instance_url = 'https://eu.example'));
  await api.get();
  const [token] = onToken.mock.calls[0]!;
  expect(token.raw).toMatchObject({ instance_url: 'https://eu.example', token_type: 'Bearer' });
  expect(JSON.stringify(token) + inspect(token)).not.toContain('eu.example');
});

test.each([
  [0, 2],
  ['0', 2],
  [null, 1],
  ['', 1],
])('with expires_in: %j, two calls take %i tokens', async (seconds, count) => {
  const { api, service, grants } = await start();
  service.on('beforeResponse', ({ body }) => (body.expires_in = seconds));
  await api.get();
  await api.get();
  expect(grants).toHaveLength(count);
});

test('a stored token is used until it expires or gets a 401', async () => {
  let stored = '';
  const { api, url, grants, requests, revoke } = await start({
    refreshToken: 'first',
    onToken: (token) => (stored = JSON.stringify(token)),
  });
  await api.get();
  const restart = (changes = {}) => {
    const auth = oauth2({
      tokenUrl: `${issuer.url}/token`,
      clientId: 'app',
      ...JSON.parse(stored),
      ...changes,
    });
    return new Client({ baseUrl: url, auth }).at('x');
  };
  await restart().get();
  await restart({ expiresAt: undefined }).get();
  expect([grants.length, requests.length]).toEqual([1, 3]);
  await restart({ expiresAt: new Date(0) }).get();
  expect([grants.length, requests.length]).toEqual([2, 4]);
  revoke();
  await restart().get();
  expect([grants.length, requests.length]).toEqual([3, 6]);
});

test('a server that does not decode the secret takes plain-header, and errors say so', async () => {
  const { url } = await serve(({ headers: { authorization } }, response) =>
    authorization === `Basic ${btoa('app:ab/c+d=')}` || authorization === 'Bearer t'
      ? json(response, { access_token: 't' })
      : json(response, { error: 'invalid_client' }, 401),
  );
  const call = (options: object) => {
    const auth = oauth2({ tokenUrl: url, clientId: 'app', clientSecret: 'ab/c+d=', ...options });
    return new Client({ baseUrl: url, auth }).at('x').get();
  };
  await call({ clientAuth: 'plain-header' });
  await expect(call({})).rejects.toThrow("try clientAuth: 'plain-header'");
  await expect(call({ audience: 'a' })).rejects.toThrow(
    'no option "audience"; to send it, put it in params',
  );
});

test.each([{ params: 'a=1' }, { accessToken: 1 }, { expiresAt: 'soon' }])(
  'refuses %j at once',
  (wrong) => {
    expect(() =>
      oauth2({ tokenUrl: 'http://127.0.0.1', clientId: 'app', ...wrong } as never),
    ).toThrow(`oauth2(): ${Object.keys(wrong)[0]} must be`);
  },
);
