import { Client, RequestError, fetchTransport, undiciTransport } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { afterEach, expect, test, vi } from 'vitest';
import { runScript } from '../fixtures/script.js';
import { ok } from '../fixtures/servers.js';

afterEach(() => void vi.unstubAllGlobals());

test.each([
  ['a spy', vi.fn(async () => Response.json('mock'))],
  ['a plain function', async () => Response.json('mock')],
  ['a mock that gives only json()', async () => ({ ok: true, json: async () => 'mock' })],
  ['a mock that gives only text()', async () => ({ status: 200, text: async () => 'mock' })],
])('%s in the place of fetch gets the calls, for as long as it is there', async (_name, mock) => {
  const { url, requests } = await serve(ok);
  const api = new Client({ baseUrl: url }).at('x');
  expect(await api.get()).toBe('ok');
  vi.stubGlobal('fetch', mock);
  expect(await api.delete()).toBe('mock');
  vi.unstubAllGlobals();
  // Only undici can send this.
  expect(await api.get({ json: 1 })).toBe('ok');
  expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
});

test('a mock that answers nothing is named', async () => {
  vi.stubGlobal('fetch', vi.fn());
  const error = await rejection(new Client({ baseUrl: (await serve(ok)).url }).at('x').get());
  expect(error).toBeInstanceOf(RequestError);
  expect(String(error)).toContain('the mock of fetch gave no response');
});

test('a transport that was chosen stays', async () => {
  vi.stubGlobal('fetch', vi.fn());
  const api = new Client({ baseUrl: (await serve(ok)).url, transport: undiciTransport() });
  expect(await api.at('x').get()).toBe('ok');
});

test.each([
  [{}, '0'],
  [{ ETHEL_TRANSPORT: 'Fetch' }, '1'],
  [{ ETHEL_TRANSPORT: 'curl' }, 'ETHEL_TRANSPORT is "curl"'],
])('outside a test, a wrapper of fetch with %o sees %s', async (env, printed) => {
  const { stdout } = await runScript(
    `import { Client } from '@ethel/core';
     const real = fetch;
     let calls = 0;
     globalThis.fetch = (...args) => (calls++, real(...args));
     const api = new Client({ baseUrl: '${(await serve(ok)).url}' });
     console.log(await api.at('x').get().then(() => calls, (error) => error.message));`,
    env,
  );
  expect(stdout.slice(0, printed.length)).toBe(printed);
});

test("an error with which a framework's fetch steers rendering comes back as it is", async () => {
  const signal = Object.assign(new Error('dynamic'), { digest: 'DYNAMIC_SERVER_USAGE' });
  const fetch = vi.fn().mockRejectedValue(signal);
  const api = new Client({ baseUrl: 'http://127.0.0.1', transport: fetchTransport({ fetch }) });
  expect(await rejection(api.at('x').get())).toBe(signal);
  expect(fetch).toHaveBeenCalledOnce();
});
