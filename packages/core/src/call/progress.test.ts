import { gzipSync } from 'node:zlib';
import { Client, fetchTransport, undiciTransport } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';

const SIZE = 3_000_000;

async function watch(handler, transport, call) {
  const { url } = await serve(handler);
  const events: any[] = [];
  const api = new Client({ baseUrl: url, transport }).with({
    onProgress: (event) => events.push(event),
  });
  const value = await call(api.at('a'));
  const of = (direction) => events.filter((event) => event.direction === direction);
  return { value, up: of('upload'), down: of('download') };
}

const rises = (events) => events.every(({ bytes }, at) => !at || bytes >= events[at - 1].bytes);

describe.each([
  ['undici', undiciTransport(), true],
  ['fetch', fetchTransport(), false],
])('%s', (_, transport, isGradual) => {
  async function* pieces() {
    for (let piece = 0; piece < 3; piece++) yield new Uint8Array(SIZE / 3);
  }

  it.each([
    ['bytes', () => new Uint8Array(SIZE)],
    ['a Blob', () => new Blob([new Uint8Array(SIZE)])],
    ['text', () => 'é'.repeat(SIZE / 2)],
    ['a stream', pieces],
  ])('reports an upload of %s up to its size', async (kind, body) => {
    const { up } = await watch(
      (_, response) => json(response, 1),
      transport,
      (a) => a.put({ body: body() }),
    );
    expect(up.at(-1)).toEqual({ direction: 'upload', bytes: SIZE, total: SIZE });
    expect(up.length > 2).toBe(isGradual || kind === 'a stream');
    expect(rises(up)).toBe(true);
  });

  it.each([undefined, 'stream'])('reports a download that is read as %s', async (read) => {
    const { up, down } = await watch(
      (_, response) => response.setHeader('content-type', 'image/png').end(new Uint8Array(SIZE)),
      transport,
      async (a) => new Response(await a.get({ read })).arrayBuffer(),
    );
    expect(down[0]).toMatchObject({ total: SIZE });
    expect([up, down.at(-1).bytes, down.length > 2, rises(down)]).toEqual([[], SIZE, true, true]);
  });

  it('claims no total for a compressed download until it has ended', async () => {
    const { down, value } = await watch(
      (_, response) =>
        response.setHeader('content-encoding', 'gzip').end(gzipSync('a'.repeat(SIZE))),
      transport,
      (a) => a.get(),
    );
    expect([value.length, down[0].total, down.at(-1).total]).toEqual([SIZE, undefined, SIZE]);
  });
});

describe('decompress: false', () => {
  const stored = gzipSync('{"a":1}');
  const serveStored = () =>
    serve((_, response) =>
      response
        .writeHead(200, { 'content-encoding': 'gzip', 'content-type': 'application/json' })
        .end(stored),
    );

  it('gives the bytes as they are stored', async () => {
    const file = new Client({ baseUrl: (await serveStored()).url }).at('a');
    expect(await file.get({ decompress: false })).toEqual(new Uint8Array(stored));
    expect(await file.get()).toEqual({ a: 1 });
  });

  it('fails with fetch, which has decompressed them', async () => {
    const api = new Client({ baseUrl: (await serveStored()).url, transport: fetchTransport() });
    await expect(api.at('a').get({ decompress: false })).rejects.toThrow(
      'fetch always decompresses',
    );
  });
});
