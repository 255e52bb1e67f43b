import { Client, undiciTransport } from '@ethel/core';
import { mockTransport } from '@ethel/core/testing';
import { serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { ok } from '../transport/fixtures/servers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

const pairs = [
  ['prefer', 'a'],
  ['Prefer', 'b'],
  ['cookie', 'c=1'],
  ['cookie', 'd=2'],
] as const;

describeTransports((client, transport) => {
  test('pairs that repeat a name are joined, and a later setting replaces them', async () => {
    const { url, requests } = await serve(ok);
    const view = client(url).with({ headers: pairs });
    await client(url, { headers: pairs }).at('x').get();
    await client(url).at('x').get({ headers: pairs });
    await view.at('x').get();
    await view
      .with({ headers: [['prefer', 'c']] })
      .at('x')
      .get();
    expect(requests.map(({ headers }) => headers.prefer)).toEqual(['a, b', 'a, b', 'a, b', 'c']);
    expect(requests[0]!.headers.cookie).toBe('c=1; d=2');
  });

  test('response headers are found in any letter case, and repeated ones are joined', async () => {
    const { url } = await serve((_request, response) =>
      response.writeHead(204, ['X-ONCE', '1', 'X-Twice', 'a', 'x-tWICE', 'b', 'X-Oncf', '2']).end(),
    );
    const found = [];
    // Each name is the first to be read from a response of its own.
    for (const name of ['x-once', 'X-Once', 'x-twice', 'x-none']) {
      const onResponse = ({ headers }) => found.push(headers.get(name));
      await client(url).with({ onResponse }).at('x').get();
    }
    expect(found).toEqual(['1', '1', 'a, b', undefined]);
  });

  test('a wrapper may pass on a context that has only a signal', async () => {
    const { url, requests } = await serve(ok);
    const wrapper = (request, { signal }) => transport(request, { signal } as never);
    expect(
      await client(url, { transport: wrapper })
        .at('x')
        .put({ body: new Blob(['a']) }),
    ).toBe('ok');
    expect(requests[0]!.body).toBe('a');
  });
});

test("a range keeps the caller's accept-encoding, and drops the default one", async () => {
  const { url, requests } = await serve(ok);
  const api = new Client({ baseUrl: url, transport: undiciTransport() }).at('x');
  await api.get({ headers: { range: 'bytes=0-1' } });
  await api.get({ headers: { range: 'bytes=0-1', 'accept-encoding': 'identity' } });
  expect(requests.map(({ headers }) => headers['accept-encoding'])).toEqual([
    undefined,
    'identity',
  ]);
});

test("a mock's reply keeps each cookie", async () => {
  const headers = [
    ['set-cookie', 'a=1'],
    ['set-cookie', 'b=2'],
  ] as const;
  const transport = mockTransport({ 'GET /x': { headers, json: 1 } });
  const api = new Client({ baseUrl: 'http://127.0.0.1', transport }).at('x');
  expect((await api.executeRaw({ method: 'GET' })).headers.getSetCookie()).toEqual(['a=1', 'b=2']);
});
