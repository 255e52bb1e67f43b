import { setTimeout as sleep } from 'node:timers/promises';
import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { Client, HttpError, undiciTransport } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { MockAgent } from 'undici';
import { expect, onTestFinished, test, vi } from 'vitest';
import { JSON_TYPE, ok, reply, serveInTurn } from '../fixtures/servers.js';
import { describeTransports } from '../fixtures/transports.js';

const GZIP = { ...JSON_TYPE, 'content-encoding': 'gzip' };

describeTransports((client, _transport, name) => {
  // Node's fetch may never finish a large body that it cannot decompress.
  test.each(name === 'fetch' ? [10] : [10, 200_000])(
    'the status decides over %i bytes of false gzip',
    async (size) => {
      const body = 'x'.repeat(size);
      const { url } = await serveInTurn(
        reply(302, { ...GZIP, location: '/there' }, body),
        reply(404, GZIP, body),
      );
      const error = await rejection(client(url).at('x').get());
      expect(error).toBeInstanceOf(HttpError);
      expect(error).toMatchObject({ status: 404, request: { url: `${url}/there` } });
    },
  );

  test('a small body that inflates to megabytes is whole', async () => {
    const text = 'a'.repeat(3_000_000);
    const { url } = await serve(reply(200, GZIP, gzipSync(JSON.stringify(text))));
    expect((await client(url).at('x').get()) === text).toBe(true);
  });

  test.each([16, 22, 24])('brotli with a window of %i bits is decoded', async (bits) => {
    const body = brotliCompressSync('"abc"', { params: { [constants.BROTLI_PARAM_LGWIN]: bits } });
    const { url } = await serve(reply(200, { ...JSON_TYPE, 'content-encoding': 'br' }, body));
    expect(await client(url).at('x').get()).toBe('abc');
  });

  test('a bomb is stopped before its end has come', async () => {
    const { url } = await serve((_request, response) =>
      response.writeHead(200, GZIP).write(gzipSync(Buffer.alloc(2 ** 22)).subarray(0, -100)),
    );
    const api = client(url, { maxResponseBytes: 2 ** 20, timeout: false });
    await expect(api.at('x').get()).rejects.toThrow('larger than');
  });
});

test.each([
  [206, {}],
  [200, { decompress: false }],
])('a %i with %o is given as it came', async (status, flags) => {
  const bytes = new Uint8Array(gzipSync('"abc"'));
  const { url } = await serve(reply(status, GZIP, bytes));
  const inner = undiciTransport();
  const transport = (request, context) => {
    const get = (target, key) => flags[key] ?? target[key]?.bind?.(target) ?? target[key];
    return inner(request, new Proxy(context, { get }));
  };
  expect(await new Client({ baseUrl: url, transport }).at('x').get({ read: 'bytes' })).toEqual(
    bytes,
  );
});

test.each([
  ['a Blob', (bytes) => new Blob([bytes])],
  ['bytes', (bytes) => bytes],
])('uploading %s restarts the time limit as it moves', async (_name, make) => {
  const size = 2 ** 24;
  const { url } = await serve(({ bytes, headers }, response) =>
    response.end(`${bytes.length} of ${headers['content-length']}`),
  );
  const inner = undiciTransport();
  let progress;
  const transport = (request, context) => {
    progress = vi.spyOn(context, 'progress');
    return inner(request, context);
  };
  const api = new Client({ baseUrl: url, transport });
  expect(await api.at('x').put({ body: make(Buffer.alloc(size)) })).toBe(`${size} of ${size}`);
  expect(progress.mock.calls.length).toBeGreaterThanOrEqual(size / 65_536);
});

test('a MockAgent matches a Blob, a stream and a multipart body', async () => {
  const dispatcher = new MockAgent();
  dispatcher.disableNetConnect();
  const { url } = await serve(ok);
  const pool = dispatcher.get(url);
  pool.intercept({ method: 'DELETE', path: '/x', body: 'é' }).reply(200, 'whole').times(3);
  pool.intercept({ method: 'POST', path: '/x', body: /name="a"\r\n\r\n1/ }).reply(200, 'parts');
  const api = new Client({ baseUrl: url, transport: undiciTransport({ dispatcher }) }).at('x');
  for (const body of ['é', new Blob(['é']), new Blob(['é']).stream()]) {
    expect(await api.delete({ body })).toBe('whole');
  }
  expect(await api.post({ multipart: { a: 1 } })).toBe('parts');
});

test('calls keep working under fake timers, also after a real one', async () => {
  const api = new Client({ baseUrl: (await serve(ok)).url }).at('x');
  await api.get();
  await sleep(5);
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  for (let count = 0; count < 3; count++) expect(await api.get()).toBe('ok');
});
