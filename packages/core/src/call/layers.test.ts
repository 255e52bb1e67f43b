import { Client, TimeoutError, bearer } from '@ethel/core';
import type { Layer } from '@ethel/core';
import { mockTransport } from '@ethel/core/testing';
import { captureRequest } from '@ethel/core/tooling';
import { json, serve } from '@ethel/test-support';
import { expect, test, vi } from 'vitest';

const stamp =
  (mark: string): Layer =>
  (next) =>
  (request, context) => {
    request.headers.set('x-via', (request.headers.get('x-via') ?? '') + mark);
    return next(request, context);
  };

test('layers see each request after auth, the first outermost, with headers of its own', async () => {
  const stranger = await serve((_, response) =>
    response.writeHead(302, { location: `${url}/back` }).end(),
  );
  const { url, requests } = await serve((request, response) => {
    if (requests.length === 1) return json(response, 'busy', 503);
    return json(response, 'ok', request.url === '/a' ? 302 : 200, { location: stranger.url });
  });
  const seen: unknown[] = [];
  const watch: Layer = (next) => (request, context) => {
    const { headers } = request;
    seen.push([
      context.resendCount,
      context.isTrusted,
      headers.get('authorization'),
      headers.get('x-via'),
    ]);
    return next(request, context);
  };
  const layers = [stamp('a'), false, stamp('b'), watch];
  const api = new Client({ baseUrl: url, auth: bearer('t'), retry: { delay: 0 }, layers });

  expect(await api.at('a').get()).toBe('ok');
  expect(seen).toEqual([
    [0, true, 'Bearer t', 'ab'],
    [1, true, 'Bearer t', 'ab'],
    [2, false, undefined, 'ab'],
    [3, false, undefined, 'ab'],
  ]);
});

test('with({ transport }) replaces what is below them, and a preview passes them by', async () => {
  const layer = vi.fn(stamp('a'));
  const api = new Client({
    baseUrl: 'http://127.0.0.1',
    transport: mockTransport(),
    layers: [layer],
  });
  const transport = mockTransport({ 'GET /a': ({ headers }) => ({ json: headers.get('x-via') }) });
  const get = () => api.with({ transport }).at('a').get();

  expect([await get(), await get()]).toEqual(['a', 'a']);
  expect(layer).toHaveBeenCalledTimes(2);
  expect((await captureRequest(api, (view) => view.at('a').get())).headers.has('x-via')).toBe(
    false,
  );
});

test('withoutTimeout stops the timeout, then starts it again, and leaves the deadline running', async () => {
  const waited = vi.fn();
  const slow: Layer = () => async (_, context) => {
    await context.withoutTimeout!(new Promise((resolve) => setTimeout(resolve, 60)));
    waited(context.signal.aborted);
    return new Promise(() => {});
  };
  const api = new Client({
    baseUrl: 'http://127.0.0.1',
    timeout: 20,
    retry: false,
    layers: [slow],
  });

  await expect(api.at('a').get()).rejects.toThrow(TimeoutError);
  expect(waited.mock.calls).toEqual([[false]]);
  await expect(api.with({ deadline: 30 }).at('a').get()).rejects.toThrow('deadline');
});

test('what is not a layer is rejected, unless a subclass may mean something else by it', () => {
  class Maps extends Client {}
  const baseUrl = 'http://127.0.0.1';
  const middleware = async (request, next) => next(request);

  for (const layers of [['roads'], [middleware]]) {
    expect(() => new Client({ baseUrl, layers })).toThrow('A layer must be a function from');
    expect(() => new Maps({ baseUrl, layers })).not.toThrow();
    expect(() => new Maps({ baseUrl, layers: [stamp('a'), ...layers] })).toThrow('A layer must be');
  }
});
