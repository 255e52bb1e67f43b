import { Client, EthelError, HttpError, bearer, oauth2, undiciTransport } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { Agent, BalancedPool, Client as Connection, Pool, RetryAgent, interceptors } from 'undici';
import { describe, expect, test } from 'vitest';
import { ok, reply } from '../fixtures/servers.js';

describe.each([
  ['a Pool', (url: string) => new Pool(url)],
  ['a Client', (url: string) => new Connection(url)],
  ['a BalancedPool', (url: string) => new BalancedPool([url])],
  ['a Pool with interceptors', (url: string) => new Pool(url).compose(interceptors.dump())],
  ['a Pool in a RetryAgent', (url: string) => new RetryAgent(new Pool(url))],
])('%s', (_name, make) => {
  async function setUp() {
    const other = await serve((_request, response) => json(response, { access_token: 'abc' }));
    const own = await serve((request, response) =>
      (request.url === '/moved' ? reply(307, { location: other.url }) : reply(204))(
        request,
        response,
      ),
    );
    const transport = undiciTransport({ dispatcher: make(own.url) });
    return { own, other, api: new Client({ baseUrl: own.url, transport }) };
  }

  test('is not given a request for another origin', async () => {
    const { own, other, api } = await setUp();
    const auth = oauth2({ tokenUrl: other.url, clientId: 'app', clientSecret: 'secret' });
    for (const call of [
      () => api.with({ auth }).at('x').get(),
      () =>
        api
          .with({ baseUrl: other.url, auth: bearer('abc') })
          .at('x')
          .delete(),
      () => api.at('moved').put({ json: 1 }),
    ]) {
      const error = await rejection(call());
      expect(error).toBeInstanceOf(EthelError);
      expect(String(error)).toContain(`reaches only ${own.url}, not ${other.url}`);
    }
    await api.at('last').get();
    expect(own.requests.map(({ url }) => url)).toEqual(['/moved', '/last']);
  });
});

describe('a RetryAgent', () => {
  const through = (baseUrl: string) => {
    const dispatcher = new RetryAgent(new Agent(), { minTimeout: 1 });
    return new Client({ baseUrl, retry: 0, transport: undiciTransport({ dispatcher }) }).at('x');
  };

  test('that gives up on a POST leaves its status', async () => {
    const { url, requests } = await serve(reply(500, { 'x-id': '7' }, 'down'));
    const error = await rejection(through(url).post({ json: 1 }));
    expect(error).toBeInstanceOf(HttpError);
    expect([error.status, error.headers.get('x-id'), requests.length]).toEqual([500, '7', 1]);
  });

  test('can send the body of a DELETE again', async () => {
    const { url, requests } = await serve((...exchange) =>
      (requests.length > 1 ? ok : reply(503))(...exchange),
    );
    expect(await through(url).delete({ json: [1] })).toBe('ok');
    expect(requests.map(({ body }) => body)).toEqual(['[1]', '[1]']);
  });
});
