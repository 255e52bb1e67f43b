import { inspect } from 'node:util';
import { Client, NetworkError, apiKey, basic, bearer, byLink, oauth2 } from '@ethel/core';
import type { ClientOptions, EthelEvent, HttpError } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import type { Handler } from '@ethel/test-support';
import { describe, expect, test } from 'vitest';
import { JSON_TYPE, drop, raw, reply } from '../../transport/fixtures/servers.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

const SECRET = 'hunter2-hunter2';

function expectHidden(value: unknown, secret = SECRET) {
  const printed = inspect(value, { depth: null }) + JSON.stringify(value);
  expect(printed).not.toContain(secret);
  expect(printed).not.toContain(JSON.stringify(secret).slice(1, -1));
  expect(printed).not.toContain(btoa(`me:${secret}`));
}

const credentials: [string, Partial<ClientOptions>][] = [
  ['bearer', { auth: bearer(SECRET) }],
  ['basic', { auth: basic('me', SECRET) }],
  ['an apiKey header', { auth: apiKey({ header: 'X-Tenant', value: SECRET }) }],
  ['an apiKey parameter', { auth: apiKey({ query: 'k', value: SECRET }) }],
  ['a cookie', { headers: { cookie: `theme=dark; id=${SECRET}` } }],
  ['a token header', { headers: { 'x-auth-token': SECRET } }],
  ['a key in the query', { query: { api_key: SECRET } }],
];

/** Failures, most of which repeat the credential. */
const failures: Handler[] = [
  drop,
  (request, response) =>
    json(response, { message: `bad key ${SECRET}`, sent: request.headers }, 401),
  reply(500, { 'content-type': 'text/plain' }, `bad key ${SECRET}`),
  reply(403, { 'x-debug': `saw ${SECRET}` }),
  reply(200, JSON_TYPE, `{"key":"${SECRET}",`),
  raw(`not HTTP ${SECRET}\r\n\r\n`),
  (request, response) => response.writeHead(302, { location: request.url }).end(),
];

describeTransports((client) => {
  test.each(credentials)('no error or event shows %s', async (_name, options) => {
    for (const failure of failures) {
      const events: EthelEvent[] = [];
      const onEvent = (event: EthelEvent) => events.push(event);
      const api = client((await serve(failure)).url, { ...options, onEvent });
      expectHidden(await rejection(api.at('x').get()));
      expect(events.at(-1)!.type).toBe('error');
      expectHidden(events);
    }
  });
});

test.each([
  ['basic', basic('me', 'pässwörd'), 'pässwörd'],
  ['a key with a quote', apiKey({ header: 'k', value: 'hunter"2' }), 'hunter"2'],
])('an echo of %s is hidden, whatever its characters', async (_name, auth, secret) => {
  const { url } = await serve((_request, response) => json(response, { message: secret }, 401));
  expectHidden(await rejection(new Client({ baseUrl: url, auth }).at('x').get()), secret);
});

test('what the server said stays readable, and the rest of the request is shown', async () => {
  const { url } = await serve(reply(400, { 'content-type': 'text/plain' }, `bad key ${SECRET}`));
  const api = new Client({ baseUrl: url, query: { api_key: SECRET, page_token: 'abcdefgh' } });
  const error = (await rejection(api.at('x').get())) as HttpError;
  expect(error.data).toBe(`bad key ${SECRET}`);
  expect(error.message).toBe(
    `HTTP 400: bad key *** (GET ${url}/x?api_key=***&page_token=abcdefgh).`,
  );
});

test("a transport's cause is replaced if it shows a credential", async () => {
  const api = new Client({
    baseUrl: (await serve()).url,
    auth: apiKey({ query: 'k', value: SECRET }),
    retry: false,
    transport: async ({ url }) => {
      throw new NetworkError('failed', { cause: new Error('outer', { cause: new Error(url) }) });
    },
  });
  expectHidden(await rejection(api.at('x').get()));
});

describe('printing', () => {
  class Service extends Client {
    token = SECRET;
  }
  const baseUrl = 'http://127.0.0.1';

  test.each<[string, Partial<ClientOptions>]>([
    ...credentials,
    ['a base URL', { baseUrl: `http://me:${SECRET}@127.0.0.1/?token=${SECRET}` }],
    [
      'oauth2',
      {
        auth: oauth2({
          tokenUrl: baseUrl,
          clientId: 'a',
          clientSecret: SECRET,
          refreshToken: SECRET,
        }),
      },
    ],
  ])('a client, and what is derived from it, hides %s', (_name, options) => {
    for (const api of [
      new Service({ baseUrl, ...options }),
      new Client({ baseUrl }).with(options),
    ]) {
      expectHidden([api, api.at('x'), api.at('x').enumerate(byLink()), options.auth]);
    }
  });

  test('a client shows its class and base URL', () => {
    expect(inspect(new Service({ baseUrl }))).toBe("Service { baseUrl: 'http://127.0.0.1/' }");
  });

  test('a response hides cookies and the credentials in its URL', async () => {
    const { url } = await serve(reply(204, { 'set-cookie': `id=${SECRET}` }));
    const api = new Client({ baseUrl: url, query: { access_token: SECRET } });
    const response = await api.at('x').executeRaw({ method: 'GET' });
    expectHidden(response);
    expect(response.headers.get('set-cookie')).toBe(`id=${SECRET}`);
  });
});
