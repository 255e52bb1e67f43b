import { Client, HttpError, NetworkError, RequestError, bearer } from '@ethel/core';
import type { Middleware } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { drop, ok, reply, serveInTurn } from '../transport/fixtures/servers.js';

const through = (baseUrl: string, ...middleware: Middleware[]) =>
  new Client({ baseUrl, middleware, auth: bearer('abc'), retry: { delay: 1 } }).at('x');

test('the first is the outermost, and all wrap retries and auth', async () => {
  const { url, requests } = await serveInTurn(reply(503), ok);
  const steps: unknown[] = [];
  const named =
    (name: string): Middleware =>
    async (request, next) => {
      steps.push([name, request.headers.has('authorization')]);
      const response = await next();
      steps.push([name, response.status]);
      return response;
    };
  await through(url, named('a'), named('b')).get();
  expect(steps).toEqual([
    ['a', false],
    ['b', false],
    ['b', 200],
    ['a', 200],
  ]);
  expect(requests).toHaveLength(2);
});

test('it may change the request and the response', async () => {
  const { url, requests } = await serve(ok);
  const change: Middleware = async (request, next) => {
    request.headers.set('x-trace', 't');
    const response = await next({ ...request, method: 'put', url: '/a b', body: 'new' });
    return { ...response, data: [response.data] };
  };
  expect(await through(url, change).get()).toEqual(['ok']);
  expect(requests[0]).toMatchObject({
    method: 'PUT',
    url: '/a%20b',
    body: 'new',
    headers: { 'x-trace': 't', authorization: 'Bearer abc' },
  });
});

test('its own answer is validated like any other, and nothing is sent', async () => {
  const { url, requests } = await serve(ok);
  expect(await through(url, () => ({ status: 200, data: 1 })).get()).toBe(1);
  const error = await rejection(through(url, () => ({ status: 404, headers: { A: 'b' } })).get());
  expect(error).toBeInstanceOf(HttpError);
  expect((error as HttpError).headers.get('a')).toBe('b');
  expect(requests).toEqual([]);
});

test('it sees a failed response before validation, and may resend', async () => {
  const { url, requests } = await serveInTurn(reply(409), ok);
  const again: Middleware = async (_request, next) => {
    const response = await next();
    return response.status === 409 ? next() : response;
  };
  expect(await through(url, again).post({ json: 1 })).toBe('ok');
  expect(requests.map(({ body }) => body)).toEqual(['1', '1']);
});

test('it may catch a network error', async () => {
  const fallback: Middleware = (_request, next) =>
    next().catch((error) => ({ status: 200, data: error instanceof NetworkError }));
  expect(await through((await serve(drop)).url, fallback).get()).toBe(true);
});

test('a response that it keeps is not changed by validation', async () => {
  class Unwrapping extends Client {
    override validateResponse(response: { data: any }) {
      response.data = response.data.result;
    }
  }
  const kept = { status: 200, data: { result: 1 } };
  const api = new Unwrapping({ baseUrl: (await serve()).url, middleware: [() => kept] }).at('x');
  expect([await api.get(), await api.get()]).toEqual([1, 1]);
});

test('auth does not follow it to another origin', async () => {
  const [a, b] = [await serve(ok), await serve(ok)];
  await through(a.url, (request, next) => next({ ...request, url: b.url })).get();
  expect(b.requests[0]!.headers).not.toHaveProperty('authorization');
});

test('its mistakes are named', async () => {
  const { url, requests } = await serve(ok);
  const silent = (() => {}) as never;
  const pass: Middleware = (_request, next) => next();
  expect(String(await rejection(through(url, pass, silent).get()))).toContain(
    'Middleware 2 gave no response',
  );
  const toData: Middleware = (request, next) => next({ ...request, url: 'data:,x' });
  expect(await rejection(through(url, toData).get())).toBeInstanceOf(RequestError);
  expect(() => through(url, undefined as never)).toThrow('A middleware must be a function');
  expect(requests).toEqual([]);
});
