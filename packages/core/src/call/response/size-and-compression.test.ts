import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { DecodeError, HttpError, NetworkError } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { expect, test, vi } from 'vitest';
import { JSON_TYPE, reply } from '../../transport/fixtures/servers.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

const list = Array.from({ length: 30_000 }, (_, index) => index);
const text = JSON.stringify(list);
const encoded = (coding: string, body: Uint8Array | string, status = 200) =>
  reply(status, { ...JSON_TYPE, 'content-encoding': coding }, body);

describeTransports((client, _transport, name) => {
  test.each([
    ['gzip', gzipSync(text)],
    ['GZIP', gzipSync(text)],
    ['deflate', deflateSync(text)],
    ['deflate', deflateRawSync(text)],
    ['br', brotliCompressSync(text)],
    ['gzip, br', brotliCompressSync(gzipSync(text))],
    ['identity', text],
    ['utf-8', text],
  ])('reads the content encoding %s', async (coding, body) => {
    const { url, requests } = await serve(encoded(coding, body));
    expect(JSON.stringify(await client(url).at('x').get())).toBe(text);
    expect(requests[0]!.headers['accept-encoding']).toBe('gzip, deflate, br');
  });

  test('decompresses a failure', async () => {
    const { url } = await serve(encoded('gzip', gzipSync('{"message":"no"}'), 422));
    const error = await rejection(client(url).at('x').get());
    expect(error).toBeInstanceOf(HttpError);
    expect(error).toMatchObject({ status: 422, data: { message: 'no' } });
  });

  test('an empty body may be labelled gzip', async () => {
    const { url } = await serve(encoded('gzip', ''));
    expect(await client(url).at('x').get()).toBeUndefined();
  });

  test.each([
    ['cut short', gzipSync(text).subarray(0, 5000)],
    ['that is none', text],
  ])('gzip %s is a DecodeError', async (_name, body) => {
    const { url } = await serve(encoded('gzip', body));
    expect(await rejection(client(url).at('x').get())).toBeInstanceOf(DecodeError);
  });

  // Node's fetch gives what it could inflate, and no sign that more was due.
  test.skipIf(name === 'fetch')('gzip cut short is an error for text too', async () => {
    const { url } = await serve(encoded('gzip', gzipSync(text).subarray(0, 5000)));
    expect(await rejection(client(url).at('x').get({ read: 'text' }))).toBeInstanceOf(DecodeError);
  });

  test('a connection lost inside gzip is a NetworkError, and retried', async () => {
    const { url, requests } = await serve((_request, response) => {
      response.writeHead(200, { 'content-encoding': 'gzip' });
      response.write(gzipSync(text).subarray(0, 5000), () => response.destroy());
    });
    expect(await rejection(client(url).at('x').get())).toBeInstanceOf(NetworkError);
    expect(requests).toHaveLength(3);
  });

  test('a body may be exactly as large as the limit', async () => {
    const { url } = await serve(reply(200, JSON_TYPE, '[1,2]'));
    expect(await client(url, { maxResponseBytes: 5 }).at('x').get()).toEqual([1, 2]);
    const error = await rejection(client(url, { maxResponseBytes: 4 }).at('x').get());
    expect(error).toMatchObject({ code: 'ETHEL_DECODE', status: 200 });
  });

  test.each([
    ['plain', {}, Buffer.alloc(200_000)],
    ['of a declared length', { 'content-length': 1e9 }, Buffer.alloc(200_000)],
    ['that inflates', { 'content-encoding': 'gzip' }, gzipSync(Buffer.alloc(5e6))],
  ])('a body past the limit is refused before its end: %s', async (_name, headers, start) => {
    const closed = vi.fn();
    const { url } = await serve((_request, response) =>
      response.on('close', closed).writeHead(200, headers).write(start),
    );
    const error = await rejection(client(url, { maxResponseBytes: 100_000 }).at('x').get());
    expect(error).toBeInstanceOf(DecodeError);
    expect(String(error)).toContain('maxResponseBytes');
    await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
  });
});
