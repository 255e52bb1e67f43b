import { createServer } from 'node:http';
import { inspect } from 'node:util';
import { Client, NetworkError, RequestError, bearer, oauth2, undiciTransport } from '@ethel/core';
import type { UndiciTransportOptions } from '@ethel/core';
import { json, listen, rejection, serve } from '@ethel/test-support';
import {
  Agent,
  MockAgent,
  Pool,
  ProxyAgent,
  getGlobalDispatcher,
  setGlobalDispatcher,
} from 'undici';
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { serveProxy } from '../fixtures/proxy.js';
import { runScript } from '../fixtures/script.js';
import { ok } from '../fixtures/servers.js';
import { serveTls } from '../fixtures/tls.js';
import { describeTransports } from '../fixtures/transports.js';

const get = (baseUrl: string, options?: UndiciTransportOptions) =>
  new Client({ baseUrl, retry: 0, transport: undiciTransport(options) }).at('x').get();
const host = (url: string) => new URL(url).host;

beforeEach(() => {
  for (const name of ['http_proxy', 'https_proxy', 'no_proxy']) {
    vi.stubEnv(name, undefined).stubEnv(name.toUpperCase(), undefined);
  }
  return () => void vi.unstubAllEnvs();
});

test('a Pool is a dispatcher', async () => {
  const { url } = await serve(ok);
  expect(await get(url, { dispatcher: new Pool(url) })).toBe('ok');
});

describe('a proxy', () => {
  test.each([
    ['a dispatcher', (url: string) => ({ dispatcher: new ProxyAgent(url) })],
    ['a URL', (proxy: string) => ({ proxy })],
  ])('is given as %s, and its password goes no further', async (_name, options) => {
    const [{ url, requests }, proxy] = [await serve(ok), await serveProxy('me:p@ss')];
    expect(await get(url, options(proxy.url.replace('//', '//me:p%40ss@')))).toBe('ok');
    expect(proxy.tunnels).toEqual([host(url)]);
    expect(requests[0]!.headers).not.toHaveProperty('proxy-authorization');
  });

  test('that refuses is a NetworkError, which hides the password', async () => {
    const [{ url, requests }, proxy] = [await serve(ok), await serveProxy('me:right')];
    const error = await rejection(get(url, { proxy: proxy.url.replace('//', '//me:hunter2@') }));
    expect(error).toBeInstanceOf(NetworkError);
    expect(String(error)).toContain('407');
    expect(inspect(error, { depth: null })).not.toContain('hunter2');
    expect(requests).toEqual([]);
  });

  test('that hangs up is a NetworkError', async () => {
    const proxy = await listen(createServer().on('connect', (_request, socket) => socket.end()));
    expect(await rejection(get((await serve(ok)).url, { proxy }))).toBeInstanceOf(NetworkError);
  });

  test('carries token requests too', async () => {
    const login = await serve((_request, response) => json(response, { access_token: 'abc' }));
    const [{ url }, proxy] = [await serve(ok), await serveProxy()];
    const auth = oauth2({ tokenUrl: login.url, clientId: 'app' });
    await new Client({ baseUrl: url, auth, transport: undiciTransport({ proxy: proxy.url }) })
      .at('x')
      .get();
    expect(proxy.tunnels).toEqual([host(login.url), host(url)]);
  });

  test('that is given wrongly is refused, and not shown', async () => {
    expect(() => undiciTransport({ proxy: 'ENV' })).toThrow("proxy must be 'env' or an http");
    expect(() => undiciTransport({ proxy: 'env', dispatcher: new Agent() })).toThrow('not both');
    vi.stubEnv('HTTP_PROXY', 'http://me:hunter2@');
    const error = await rejection(get((await serve(ok)).url, { proxy: 'env' }));
    expect(error).toBeInstanceOf(RequestError);
    expect(String(error)).toContain('HTTP_PROXY is no URL');
    expect(inspect(error)).not.toContain('hunter2');
  });
});

describe("proxy: 'env'", () => {
  test.each([
    ['HTTP_PROXY', (url: string) => url],
    ['http_proxy', host],
  ])('follows %s, except for NO_PROXY, and only when asked', async (name, spell) => {
    const [a, b, proxy] = [await serve(ok), await serve(ok), await serveProxy()];
    vi.stubEnv(name, spell(proxy.url)).stubEnv('NO_PROXY', `example.test, ${host(b.url)}`);
    await get(a.url);
    await get(b.url, { proxy: 'env' });
    expect(proxy.tunnels).toEqual([]);
    expect(await get(a.url, { proxy: 'env' })).toBe('ok');
    expect(proxy.tunnels).toEqual([host(a.url)]);
  });

  test('goes direct if none is set', async () => {
    expect(await get((await serve(ok)).url, { proxy: 'env' })).toBe('ok');
  });

  test('follows HTTPS_PROXY for https, trusting NODE_EXTRA_CA_CERTS', async () => {
    const [{ url, caFile }, plain, secure] = [
      await serveTls(),
      await serveProxy(),
      await serveProxy(),
    ];
    const result = await runScript(
      `import { Client, undiciTransport } from '@ethel/core';
       const transport = undiciTransport({ proxy: 'env' });
       console.log(await new Client({ baseUrl: '${url}', transport }).at('x').get());`,
      { HTTP_PROXY: plain.url, HTTPS_PROXY: secure.url, NODE_EXTRA_CA_CERTS: caFile },
    );
    expect(result).toEqual({ stdout: 'secure\n', stderr: '', code: 0 });
    expect([plain.tunnels, secure.tunnels]).toEqual([[], [host(url)]]);
  });
});

test('a private CA is refused until a dispatcher trusts it, direct or through a proxy', async () => {
  const [{ url, ca }, proxy] = [await serveTls(), await serveProxy()];
  const error = await rejection(get(url));
  expect(error).toBeInstanceOf(NetworkError);
  expect(String(error)).toContain('certificate');
  expect(await get(url, { dispatcher: new Agent({ connect: { ca } }) })).toBe('secure');
  const dispatcher = new ProxyAgent({ uri: proxy.url, requestTls: { ca } });
  expect(await get(url, { dispatcher })).toBe('secure');
  expect(proxy.tunnels).toEqual([host(url)]);
});

describeTransports((client, _transport, name) => {
  test.skipIf(name.includes('dispatcher'))(
    'a global MockAgent answers, even if set late',
    async () => {
      const { url, requests } = await serve(ok);
      const api = client(url, { auth: bearer('abc') }).at('x');
      await api.get();
      const [before, mock] = [getGlobalDispatcher(), new MockAgent()];
      mock.disableNetConnect();
      setGlobalDispatcher(mock);
      onTestFinished(() => setGlobalDispatcher(before));

      const expected = {
        method: 'PUT',
        path: '/x?a=1',
        body: '[1]',
        headers: { authorization: 'Bearer abc' },
      };
      mock.get(url).intercept(expected).reply(503);
      mock
        .get(url)
        .intercept(expected)
        .reply(200, { id: 7 }, { headers: { 'x-tag': ['a', 'b'] } });
      const response = await api.executeRaw({ method: 'PUT', query: { a: 1 }, json: [1] });
      expect(response.data).toEqual({ id: 7 });
      expect(response.headers.get('x-tag')).toMatch(/^a, ?b$/);
      mock.assertNoPendingInterceptors();
      expect(await rejection(api.get())).toBeInstanceOf(RequestError);
      expect(requests).toHaveLength(1);
    },
  );
});
