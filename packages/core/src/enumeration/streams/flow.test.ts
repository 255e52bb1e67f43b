import type { ServerResponse } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  Client,
  Endpoint,
  NetworkError,
  PagingError,
  SchemaError,
  TimeoutError,
  endpoint,
  fetchTransport,
  post,
  undiciTransport,
} from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { untilFailure } from '../paging/fixtures/collection.js';
import { EVENTS, LINES, serveStream } from './fixtures/streams.js';

const eventually = (check: () => void) => vi.waitFor(check, { timeout: 20_000, interval: 5 });

describe.each([
  ['undici', undiciTransport()],
  ['fetch', fetchTransport()],
])('over %s', (_, transport) => {
  it('gives each event as it arrives, and closes the connection when the loop is left', async () => {
    let open: ServerResponse;
    const { stream, state } = await serveStream(
      EVENTS,
      (response) => (open = response).write('data: 1\r\r'),
      { transport },
    );
    const seen: unknown[] = [];
    for await (const event of stream) {
      if (seen.push(event) === 3) break;
      open!.write(`data: ${seen.length + 1}\n\n`);
    }
    expect(seen).toMatchObject([{ data: '1' }, { data: '2' }, { data: '3' }]);
    await eventually(() => expect(state.isClosed).toBe(true));
  });

  it.each(['executeStream', "read: 'stream'"])(
    'holds the server back for a slow reader of %s',
    async (way) => {
      const line = `"${'x'.repeat(65_533)}"\n`;
      const total = 2000;
      let written = 0;
      const flood = (response: ServerResponse) => {
        while (written < total) {
          written++;
          if (!response.write(line)) return response.once('drain', () => flood(response));
        }
        return response.end();
      };
      const { stream, api } = await serveStream(LINES, flood, { transport });
      const source =
        way === 'executeStream'
          ? stream
          : await api.at('feed').get<AsyncIterable<unknown>>({ read: 'stream' });
      const reader = source[Symbol.asyncIterator]();
      await reader.next();
      for (let before = -1; before < written; await sleep(100)) before = written;
      const stalled = written;
      // Only the sockets' buffers have filled.
      expect(stalled).toBeLessThan(total / 2);
      while (written === stalled) await reader.next();
      await reader.return!();
    },
  );

  it('can be left while it waits', async () => {
    const { stream, state, requests } = await serveStream(EVENTS, () => {}, { transport });
    const events = stream[Symbol.asyncIterator]();
    const waiting = events.next();
    await eventually(() => expect(requests).toHaveLength(1));
    await events.return();
    expect((await waiting).done).toBe(true);
    await eventually(() => expect(state.isClosed).toBe(true));
  });

  it("rejects with an abort's reason while it waits", async () => {
    const { api, state } = await serveStream(LINES, (response) => response.write('1\n'), {
      transport,
    });
    const controller = new AbortController();
    const reason = new Error('enough');
    const stream = api.with({ signal: controller.signal }).at('feed').executeStream();
    expect(
      await rejection(stream.forEach(() => setImmediate(() => controller.abort(reason)))),
    ).toBe(reason);
    await eventually(() => expect(state.isClosed).toBe(true));
  });

  it('fails when the connection is cut, and does not start over', async () => {
    let open: ServerResponse;
    const { stream, requests } = await serveStream(
      LINES,
      (response) => (open = response).write('1\n2'),
      { transport },
    );
    const { items, error } = await untilFailure(stream.map((item) => open.destroy() && item));
    expect(items).toEqual([1]);
    expect(error).toBeInstanceOf(NetworkError);
    expect(requests).toHaveLength(1);
  });
});

it('times out on silence, but not on a slow reader', async () => {
  const { stream } = await serveStream(LINES, (response) => response.write('1\n2\n'), {
    timeout: 400,
  });
  const { items, error } = await untilFailure(stream.map((item) => sleep(250, item)));
  expect(items).toEqual([1, 2]);
  expect(error).toBeInstanceOf(TimeoutError);
});

it('opens as an ordinary call: retried, and refused with a decoded body', async () => {
  const { url, requests } = await serve((_request, response) =>
    json(response, { message: 'no such feed' }, requests.length === 1 ? 503 : 404),
  );
  const stream = new Client({ baseUrl: url, retry: { delay: 0 } }).at('feed').executeStream();
  await expect(stream.first()).rejects.toMatchObject({
    status: 404,
    data: { message: 'no such feed' },
  });
  expect(requests.map(({ headers }) => headers.accept)).toEqual(
    Array(2).fill(`${EVENTS}, ${LINES}`),
  );
});

it("sends the executing method's request for each run, and applies returns to each item", async () => {
  @endpoint('/jobs')
  class Jobs extends Endpoint {
    @post('{id}/log', { returns: z.number().transform(String) })
    log(_id: number) {
      return this.executeStream<string>({ json: { follow: true } });
    }
  }
  const { api, requests } = await serveStream(LINES, (response) => response.write('1\n2\n"x"\n'));
  const log = api.at(Jobs).log(7);
  expect(await log.slice(1, 2).toArray()).toEqual(['2']);
  await expect(log.toArray()).rejects.toThrow(SchemaError);
  expect(requests.map(({ method, url, body }) => `${method} ${url} ${body}`)).toEqual(
    Array(2).fill('POST /jobs/7/log {"follow":true}'),
  );
});

it('has no pages or cursors', async () => {
  const { stream, requests } = await serveStream(LINES, (response) => response.end());
  await expect(stream.pages().next()).rejects.toThrow(PagingError);
  await expect(stream.resume({} as never).toArray()).rejects.toThrow(
    'a stream has no pages or cursors',
  );
  expect(requests).toEqual([]);
});
