import { createServer } from 'node:http';
import { Readable } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { listen, serve } from '@ethel/test-support';
import { describe, expect, test } from 'vitest';
import { serveResets } from '../transport/fixtures/servers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

/** Streams that give one chunk and then wait for ever, and tell when they are closed. */
const streams = {
  'a web stream': (cancel) =>
    new ReadableStream({ start: (controller) => controller.enqueue(new Uint8Array(1)), cancel }),
  'a Node stream': (closed) => {
    const stream = new Readable({ read() {} }).on('close', closed);
    stream.push('a');
    return stream;
  },
};

const answerAtOnce = (status: number) =>
  listen(createServer((_request, response) => response.writeHead(status).end()));
const unused = async () => (await serve()).url;

const endings: [string, () => Promise<string>, object, number?][] = [
  ['the server refuses it unread', () => answerAtOnce(413), {}],
  ['the server accepts it unread', () => answerAtOnce(204), {}],
  ['the connection is reset', serveResets, {}],
  ['the time runs out while it is sent', unused, { timeout: 30 }],
  ['the time runs out while it is made', unused, { timeout: 1 }, 20],
  ['auth fails', unused, { auth: { apply: () => Promise.reject(new Error('no token')) } }],
  ['the transport ignores it', unused, { transport: async () => ({ status: 204 }) }],
];

describeTransports((client) => {
  describe.each(Object.entries(streams))('%s from a body function', (_kind, make) => {
    test.each(endings)('is closed when %s', async (_ending, start, options, delay) => {
      let isClosed = false;
      const body = async () => {
        if (delay) await sleep(delay);
        return make(() => void (isClosed = true));
      };
      const api = client(await start(), { retry: 0, timeout: 2000, ...options });
      await api
        .at('x')
        .put({ body })
        .catch(() => {});
      await expect.poll(() => isClosed, { interval: 5, timeout: 20_000 }).toBe(true);
    });
  });
});
