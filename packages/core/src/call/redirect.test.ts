import { Readable } from 'node:stream';
import { NetworkError, apiKey, basic, bearer } from '@ethel/core';
import type { ClientOptions } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { ok, reply, serveInTurn } from '../transport/fixtures/servers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

const SECRET = 'secret-0123456789';
const to = (location: string, status = 302) => reply(status, { location }, 'moved');

describeTransports((client, _transport, name) => {
  test.each([
    [301, 'POST', 'GET'],
    [302, 'POST', 'GET'],
    [302, 'PUT', 'PUT'],
    [303, 'PUT', 'GET'],
    [307, 'POST', 'POST'],
    [308, 'PATCH', 'PATCH'],
  ])('%i turns %s into %s', async (status, method, then) => {
    const { url, requests } = await serveInTurn(to('../b?c=1#d', status), ok);
    const response = await client(url).at('x/y/a').executeRaw({ method, json: 1 });
    expect(response).toMatchObject({ data: 'ok', url: `${url}/x/b?c=1` });
    const { method: sent, body, headers } = requests[1]!;
    expect([sent, body, headers['content-type']]).toEqual(
      then === 'GET' ? ['GET', '', undefined] : [then, '1', 'application/json'],
    );
  });

  test('303 leaves HEAD as it is', async () => {
    const { url, requests } = await serveInTurn(to('/b', 303), ok);
    await client(url).at('a').head();
    expect(requests[1]!.method).toBe('HEAD');
  });

  test('a location in raw UTF-8 is encoded once', async () => {
    const { url, requests } = await serveInTurn(
      reply(302, { location: Buffer.from('/é x/%2F').toString('latin1') }),
      ok,
    );
    await client(url).at('a').get();
    expect(requests[1]!.url).toBe('/%C3%A9%20x/%2F');
  });

  test('ten are followed, and an eleventh is an error that is not retried', async () => {
    const { url, requests } = await serve(to('/again'));
    const error = await rejection(client(url).at('a').get());
    expect(error).toBeInstanceOf(NetworkError);
    expect(String(error)).toContain('more than 10 redirects');
    expect(requests).toHaveLength(11);
  });

  test.each([
    ['maxRedirects: 0', to('/b'), 0, 302],
    ['no location', reply(302), 10, 302],
    ['304', reply(304, { location: '/b' }), 10, 304],
  ])('with %s, the redirect is the response', async (_name, handler, maxRedirects, status) => {
    const { url, requests } = await serve(handler);
    expect(await rejection(client(url, { maxRedirects }).at('a').get())).toMatchObject({ status });
    expect(requests).toHaveLength(1);
  });

  test.each(['data:,x', 'http://'])('a redirect to %s is refused', async (location) => {
    const { url } = await serve(to(location));
    expect(String(await rejection(client(url).at('a').get()))).toContain('no HTTP URL');
  });

  test('307 cannot repeat a stream, but makes a body from a function again', async () => {
    const { url, requests } = await serveInTurn(to('/b', 307), to('/b', 307), ok);
    const body = () => Readable.from(['data']);
    const api = client(url, { headers: { 'content-length': 4 } }).at('a');
    expect(await rejection(api.post({ body: body() }))).toMatchObject({ status: 307 });
    await api.post({ body });
    expect(requests[2]).toMatchObject({ url: '/b', body: 'data' });
  });

  test("a stream of unknown length is redirected, except by Node's fetch", async () => {
    const { url, requests } = await serveInTurn(to('/b', 307), ok);
    const sending = client(url)
      .at('a')
      .put({ body: () => Readable.from(['data']) });
    const isFetch = name === 'fetch';
    expect(await sending.catch(String)).toMatch(
      isFetch ? /a redirect .* Use undiciTransport/ : /^ok$/,
    );
    expect(requests.map(({ body }) => body)).toEqual(isFetch ? ['data'] : ['data', 'data']);
  });

  const credentials: [string, Partial<ClientOptions>][] = [
    ['bearer', { auth: bearer(SECRET) }],
    ['an apiKey header', { auth: apiKey({ header: 'X-Tenant', value: SECRET }) }],
    ['an apiKey parameter', { auth: apiKey({ query: 'k', value: SECRET }) }],
    ['Authorization', { headers: { Authorization: SECRET } }],
    ['a cookie', { headers: { cookie: `id=${SECRET}` } }],
    ['a token header', { headers: { 'x-pagerduty-token': SECRET } }],
    ['a key in the query', { query: { api_key: SECRET } }],
  ];

  /** A redirects to B with the query that it was sent, as many servers do. */
  async function moved() {
    const b = await serve(ok);
    const a = await serve((request, response) => to(b.url + request.url)(request, response));
    return { a, b };
  }

  test.each(credentials)('another origin is not sent %s', async (_name, options) => {
    const { a, b } = await moved();
    await client(a.url, options)
      .at('x')
      .get({ query: { q: 1 }, headers: { 'x-trace': 't' } });
    expect(JSON.stringify(a.requests)).toContain(SECRET);
    expect(JSON.stringify(b.requests)).not.toContain(SECRET);
    expect(b.requests[0]).toMatchObject({ url: '/x?q=1', headers: { 'x-trace': 't' } });
  });

  test.each(credentials)('a trusted origin is sent %s, once', async (_name, options) => {
    const { a, b } = await moved();
    await client(a.url, { ...options, trustedOrigins: [b.url] })
      .at('x')
      .get();
    expect(JSON.stringify(b.requests).split(SECRET)).toHaveLength(2);
  });

  test('credentials do not come back when another origin redirects home', async () => {
    const b = await serve((request, response) => to(`${a.url}/admin`)(request, response));
    const a = await serveInTurn(to('/next'), to(b.url), ok);
    await client(a.url, { auth: basic('a', 'b') })
      .at('x')
      .get();
    const sent = a.requests.map(({ headers }) => headers.authorization);
    expect(sent).toEqual(['Basic YTpi', 'Basic YTpi', undefined]);
  });

  test.each(credentials)('nor is it sent %s after a redirect at home', async (_name, options) => {
    const b = await serve(ok);
    const a = await serve((request, response) =>
      to(request.url.startsWith('/x') ? request.url.replace('x', 'y') : b.url + request.url)(
        request,
        response,
      ),
    );
    await client(a.url, options).at('x').get();
    expect(JSON.stringify(a.requests[1])).toContain(SECRET);
    expect(JSON.stringify(b.requests)).not.toContain(SECRET);
  });

  test('a signature that the server added on our origin is passed on to another', async () => {
    const b = await serve(ok);
    const a = await serveInTurn(to('/y?sig=theirs'), to(`${b.url}/z?sig=theirs`));
    await client(a.url).at('x').get();
    expect(b.requests[0]!.url).toBe('/z?sig=theirs');
  });

  test("another origin's signed URLs arrive byte for byte", async () => {
    const signed = '/f?name=report.pdf&k=theirs&X-Amz-Signature=a%2Fb+c&&flag';
    const b = await serveInTurn(to(signed), ok);
    const a = await serve(to(b.url + signed));
    const api = client(a.url, { auth: apiKey({ query: 'k', value: SECRET }) });
    await api.at('x').get({ query: { key: 'report.pdf' } });
    expect(b.requests.map(({ url }) => url)).toEqual([signed, signed]);
  });
});
