import { getEventListeners } from 'node:events';
import { Client, TimeoutError, bearer, undiciTransport } from '@ethel/core';
import type { ClientOptions, EthelEvent } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import type { Handler } from '@ethel/test-support';
import { Agent } from 'undici';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ok, reply, serveInTurn, stall, stallInBody } from '../transport/fixtures/servers.js';
import { watchTimers } from '../transport/fixtures/timers.js';
import { describeTransports } from '../transport/fixtures/transports.js';

const never = () => new Promise<never>(() => {});
const reason = new Error('stop');

describeTransports((client) => {
  test.each([
    ['no answer', stall],
    ['headers and "[", then nothing', stallInBody],
  ])('%s: TimeoutError', async (_name, handler) => {
    const { url } = await serve(handler);
    const error = await rejection(client(url, { timeout: 50, retry: 0 }).at('x').get());
    expect(error).toBeInstanceOf(TimeoutError);
    expect(String(error)).toContain('50 ms');
  });

  test('a body that trickles does not stretch the timeout', async () => {
    const { url } = await serve((_request, response) => {
      const timer = setInterval(() => response.write(' '), 5);
      response.on('close', () => clearInterval(timer));
    });
    const error = await rejection(client(url, { timeout: 60, retry: 0 }).at('x').get());
    expect(error).toBeInstanceOf(TimeoutError);
  });

  test('one timeout covers all the redirects of an attempt', async () => {
    const { url } = await serve((...exchange) =>
      setTimeout(reply(302, { location: '/x' }), 20, ...exchange),
    );
    const api = client(url, { timeout: 100, retry: 0, maxRedirects: 50 });
    expect(await rejection(api.at('x').get())).toBeInstanceOf(TimeoutError);
  });

  test.each([false, Infinity, 2 ** 40] as const)('timeout: %s does not fire', async (timeout) => {
    const { url } = await serve((...exchange) => setTimeout(ok, 20, ...exchange));
    expect(await client(url, { timeout, deadline: timeout, retry: 0 }).at('x').get()).toBe('ok');
  });

  test.each<[string, Handler]>([
    ['backoff', reply(503, { 'retry-after': '30' })],
    ['a body', stallInBody],
  ])('the deadline ends %s, and is not retried', async (_name, handler) => {
    const { url, requests } = await serve(handler);
    const timers = watchTimers();
    const error = await rejection(client(url, { deadline: 100 }).at('x').get());
    expect(error).toBeInstanceOf(TimeoutError);
    expect(String(error)).toContain('deadline of 100 ms');
    expect(requests.length).toBeLessThan(2);
    expect(timers()).toBe(0);
  });

  test('an abort during backoff rejects, sends nothing more and leaves no timer', async () => {
    const { url, requests } = await serve(reply(503, { 'retry-after': '30' }));
    const controller = new AbortController();
    const timers = watchTimers();
    const onEvent = ({ type }: EthelEvent) =>
      type === 'retry' && setImmediate(() => controller.abort(reason));
    const api = client(url, { onEvent }).with({ signal: controller.signal });
    expect(await rejection(api.at('x').get())).toBe(reason);
    expect(requests).toHaveLength(1);
    expect(timers()).toBe(0);
  });

  test('an abort in the body, after a redirect, closes the connection', async () => {
    const controller = new AbortController();
    const closed = vi.fn();
    const { url } = await serveInTurn(reply(302, { location: '/y' }), (_request, response) => {
      response.on('close', closed).write('[', () => controller.abort('any value'));
    });
    const api = client(url).with({ signal: controller.signal });
    expect(await rejection(api.at('x').get())).toBe('any value');
    await vi.waitFor(() => expect(closed).toHaveBeenCalledOnce());
  });

  test('an aborted signal sends nothing, whichever with() gave it', async () => {
    const { url, requests } = await serve(ok);
    const api = client(url).with({ signal: AbortSignal.abort(reason) });
    const { signal } = new AbortController();
    expect(await rejection(api.with({ signal }).at('x').post())).toBe(reason);
    await client(url).at('later').get();
    expect(requests.map((request) => request.url)).toEqual(['/later']);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

test.each<[string, Partial<ClientOptions>]>([
  ['configure', { configure: never }],
  ['middleware', { middleware: [never] }],
  ['auth', { auth: bearer(never) }],
  ['transport', { transport: never }],
  ['retry.when', { retry: { when: never } }],
])('the deadline ends a call that hangs in %s', async (_name, options) => {
  const { url } = await serve(reply(503));
  const api = new Client({ baseUrl: url, deadline: 50, ...options });
  expect(await rejection(api.at('x').get())).toBeInstanceOf(TimeoutError);
});

test('a call that timed out while it waited for its token is never sent', async () => {
  const { url, requests } = await serve(ok);
  let give!: (token: string) => void;
  const auth = bearer(() => new Promise((resolve) => (give = resolve)));
  const api = new Client({ baseUrl: url });
  await rejection(api.with({ auth, timeout: 10 }).at('x').post());
  give('late');
  await api.at('later').get();
  expect(requests.map((request) => request.url)).toEqual(['/later']);
});

test("our timeout counts, not the dispatcher's shorter ones", async () => {
  // undici's timers tick every half second.
  const { url } = await serve(({ url: path }, response) => {
    if (path === '/body') response.write('[');
    setTimeout(() => response.end(path === '/body' ? ']' : '[]'), 1600);
  });
  const dispatcher = new Agent({ headersTimeout: 1, bodyTimeout: 1 });
  const api = new Client({ baseUrl: url, retry: 0, transport: undiciTransport({ dispatcher }) });
  expect(await Promise.all([api.at('head').get(), api.at('body').get()])).toEqual([[], []]);
});

test('2,000 calls that share a signal leave no listener, and raise no warning', async () => {
  const { url } = await serve(({ url: path }, response) =>
    response.writeHead(path === '/0' ? 404 : 204).end(),
  );
  const warned = vi.fn();
  process.on('warning', warned);
  onTestFinished(() => void process.off('warning', warned));
  const { signal } = new AbortController();
  const transport = undiciTransport({ dispatcher: new Agent({ connections: 8 }) });
  const api = new Client({ baseUrl: url, transport }).with({ signal });
  const results = await Promise.allSettled(
    Array.from({ length: 2000 }, (_, index) => api.at(`${index % 10}`).get()),
  );
  expect(results.filter(({ status }) => status === 'fulfilled')).toHaveLength(1800);
  expect(getEventListeners(signal, 'abort')).toEqual([]);
  expect(warned).not.toHaveBeenCalled();
});
