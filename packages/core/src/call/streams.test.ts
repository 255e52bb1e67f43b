import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { buffer, text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import {
  Client,
  NetworkError,
  RequestError,
  TimeoutError,
  fetchTransport,
  undiciTransport,
} from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { Agent } from 'undici';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import {
  JSON_TYPE,
  ok,
  reply,
  serveInTurn,
  serveResets,
  stallInBody,
} from '../transport/fixtures/servers.js';
import { watchTimers } from '../transport/fixtures/timers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

const open = (api: Client) => api.at('x').get<ReadableStream<Uint8Array>>({ read: 'stream' });
const megabyte = Buffer.alloc(2 ** 20, 'ethel');

describeTransports((client, _transport, name) => {
  describe('a download', () => {
    test.each([
      ['plain', {}, megabyte],
      ['compressed', { 'content-encoding': 'gzip' }, gzipSync(megabyte)],
      ['on a closing connection', { connection: 'close', 'content-length': 2 ** 20 }, megabyte],
    ])('waits for a slow reader, and has no size limit: %s', async (_name, headers, body) => {
      const { url } = await serve(reply(200, headers, body));
      const timers = watchTimers();
      const stream = await open(client(url, { maxResponseBytes: 10 }));
      await sleep(30);
      expect(timers()).toBe(0);
      expect(megabyte.equals(await buffer(stream))).toBe(true);
      expect(timers()).toBe(0);
    });

    test('outlives a garbage collection before its first read', async () => {
      const stream = await open(client((await serve(ok)).url));
      setFlagsFromString('--expose-gc');
      for (let round = 0; round < 2; round++) {
        await sleep(10);
        runInNewContext('gc()');
      }
      await sleep(10);
      expect(await text(stream)).toBe('"ok"');
    });

    test('holds the server back while it is not read', async () => {
      let sent = 0;
      const { url } = await serve((_request, response) => {
        const write = (): unknown => ++sent < 500 && response.write(megabyte, write);
        write();
      });
      const stream = await open(client(url));
      await sleep(200);
      expect(sent).toBeLessThan(40);
      await stream.cancel();
    });

    test('times out on silence, and is not retried once it has begun', async () => {
      const { url, requests } = await serve(stallInBody);
      const stream = await open(client(url, { timeout: 400 }));
      const before = requests.length;
      const error = await rejection(text(stream));
      expect(error).toBeInstanceOf(TimeoutError);
      expect(String(error)).toMatch(/silent for 400 ms \(GET http/);
      expect(requests).toHaveLength(before);
    });

    test('fails when it is cut off', async () => {
      const { url, server } = await serve(stallInBody);
      const stream = await open(client(url));
      server.closeAllConnections();
      expect(await rejection(text(stream))).toBeInstanceOf(NetworkError);
    });

    test("ends with the signal's reason", async () => {
      const controller = new AbortController();
      const { url } = await serve(stallInBody);
      const reading = text(await open(client(url).with({ signal: controller.signal })));
      controller.abort();
      expect(await rejection(reading)).toBe(controller.signal.reason);
    });

    test('is retried before it begins, and a failure is decoded', async () => {
      const { url } = await serveInTurn(reply(503), reply(404, JSON_TYPE, '{"a":1}'));
      expect(await rejection(open(client(url)))).toMatchObject({ status: 404, data: { a: 1 } });
    });

    test('is closed if the call fails after it has opened', async () => {
      const closed = vi.fn();
      const { url } = await serve((_request, response) => response.on('close', closed).write('['));
      const onResponse = () => Promise.reject(new Error('unwanted'));
      await rejection(open(client(url).with({ onResponse })));
      await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
    });
  });

  describe('an upload', () => {
    async function* letters() {
      yield 'a';
      yield Uint8Array.of(98);
    }

    test.each([
      ['a generator', letters],
      ['a Node stream', () => Readable.from(letters())],
      ['a web stream', () => new Blob(['ab']).stream()],
      ['a Blob', () => new Blob(['a', 'b'])],
      ['part of a buffer', () => Buffer.from('-ab-').subarray(1, 3)],
    ])('sends %s', async (_name, make) => {
      const { url, requests } = await serve(ok);
      await client(url).at('x').put({ body: make() });
      expect(requests[0]!.body).toBe('ab');
    });

    test('goes with GET, except by fetch', async () => {
      const { url, requests } = await serve(ok);
      const outcome = await client(url).at('x').request('GET', { json: 1 }).catch(String);
      expect(outcome).toMatch(
        name === 'fetch' ? /^RequestError: fetch cannot send a body/ : /^ok$/,
      );
      expect(requests.map(({ body }) => body)).toEqual(name === 'fetch' ? [] : ['1']);
    });

    test('outlasts the timeout while it moves', async () => {
      const { url, requests } = await serve(ok);
      async function* slowly() {
        for (let count = 0; count < 30; count++) yield await sleep(20, 'a');
      }
      await client(url, { timeout: 500 }).at('x').put({ body: slowly() });
      expect(requests[0]!.body).toHaveLength(30);
    });

    test("fails with its source's own error, is not retried, and never looks whole", async () => {
      const { url, requests } = await serve(ok);
      const failure = new Error('disk');
      const body = vi.fn(async function* () {
        yield 'a';
        throw failure;
      });
      expect(await rejection(client(url).at('x').put({ body }))).toBe(failure);
      expect(body).toHaveBeenCalledOnce();
      expect(requests).toEqual([]);
    });

    test('of a missing file rejects, and does not crash the process', async () => {
      const { url } = await serve(ok);
      const body = createReadStream(new URL('missing', import.meta.url));
      expect(await rejection(client(url).at('x').put({ body }))).toMatchObject({ code: 'ENOENT' });
    });

    test('closes its source when the connection fails', async () => {
      const body = new Readable({ read() {} });
      const api = client(await serveResets(), { timeout: 300 });
      await rejection(api.at('x').put({ body }));
      expect(body.destroyed).toBe(true);
    });

    test('refuses a used stream, rather than send an empty body', async () => {
      const { url, requests } = await serveInTurn(reply(503), ok);
      const stream = letters();
      const error = await rejection(
        client(url)
          .at('x')
          .put({ body: () => stream }),
      );
      expect(error).toBeInstanceOf(RequestError);
      expect(requests).toHaveLength(1);
    });
  });
});

test('a stream is refused where fetch would turn it into text', async () => {
  class Stringifying extends Request {
    constructor(url: string, init: RequestInit) {
      super(url, { ...init, body: init.body && Object.prototype.toString.call(init.body) });
    }
  }
  vi.stubGlobal('Request', Stringifying);
  onTestFinished(() => void vi.unstubAllGlobals());
  const { url, requests } = await serve(ok);
  const api = new Client({ baseUrl: url, transport: fetchTransport() });
  const error = await rejection(api.at('x').put({ body: Readable.from(['a']) }));
  expect(String(error)).toContain('RequestError: this browser cannot send a stream');
  expect(requests).toEqual([]);
});

describe('a pool of one connection is free again', () => {
  const endless = (headers = {}, start = megabyte) =>
    serveInTurn((_request, response) => response.writeHead(200, headers).write(start), ok);
  const pooled = (baseUrl: string) =>
    new Client({
      baseUrl,
      retry: 0,
      transport: undiciTransport({ dispatcher: new Agent({ connections: 1 }) }),
    });

  test.each([undefined, 'stream'] as const)('after a 1 MB error body (read: %s)', async (read) => {
    const api = pooled((await serveInTurn(reply(500, {}, megabyte), ok)).url);
    expect(await rejection(api.at('x').get({ read }))).toMatchObject({ status: 500 });
    expect(await api.at('x').get()).toBe('ok');
  });

  test.each([
    ['plain', {}, megabyte],
    ['compressed', { 'content-encoding': 'gzip' }, gzipSync(megabyte)],
  ])('after a loop left early: %s', async (_name, headers, start) => {
    const api = pooled((await endless(headers, start)).url);
    for await (const chunk of await open(api)) if (chunk.length) break;
    expect(await api.at('x').get()).toBe('ok');
  });

  test('and a call that timed out in its queue is never sent', async () => {
    const { url, requests } = await endless();
    const api = pooled(url);
    const stream = await open(api);
    expect(await rejection(api.with({ timeout: 20 }).at('x').post())).toBeInstanceOf(TimeoutError);
    await stream.cancel();
    await api.at('x').get();
    expect(requests.map(({ method }) => method)).toEqual(['GET', 'GET']);
  });
});
