import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { Client, Endpoint, PathEndpoint, RequestError, endpoint, get } from '@ethel/core';
import { listen } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { connect } from './fixtures/connect.js';

it('creates, reads, updates and deletes on json-server', async () => {
  const jsonServer = createRequire(import.meta.url)('json-server');
  const app = jsonServer.create().use(jsonServer.router({ posts: [{ id: 1, title: 'First' }] }));
  const posts = new Client({ baseUrl: await listen(createServer(app)) }).at('posts');

  const { id } = await posts.post<{ id: number }>({ json: { title: 'Grüße', views: 0 } });
  const post = posts.at('{id}', { id });
  expect(await post.get()).toEqual({ id: 2, title: 'Grüße', views: 0 });
  expect(await post.patch({ json: { views: 1 } })).toEqual({ id, title: 'Grüße', views: 1 });
  expect(await post.put({ form: { title: 'a & b' } })).toEqual({ id, title: 'a & b' });
  expect(await posts.get({ query: { title: 'a & b' } })).toEqual([{ id, title: 'a & b' }]);
  await post.delete();
  await expect(post.get()).rejects.toMatchObject({ name: 'HttpError', status: 404 });
  expect(await posts.get()).toEqual([{ id: 1, title: 'First' }]);
});

it('sends each verb', async () => {
  const { api, requests } = await connect();
  const verbs = ['get', 'post', 'put', 'patch', 'delete', 'head', 'options'] as const;
  for (const verb of verbs) await api.at('x')[verb]();
  await api.at('x').request('propfind');
  expect(requests.map(({ method }) => method.toLowerCase())).toEqual([...verbs, 'propfind']);
  await expect(api.at('x').request('GET /y')).rejects.toThrow(/is no HTTP method/);
});

it('adds relative paths, and starts again at a slash', async () => {
  const { api } = await connect();
  const user = api.at('users/{id}', { id: 7 });
  expect(user).toBeInstanceOf(PathEndpoint);
  expect(await user.at('posts').at('{n}', { n: 1 }).get()).toBe('GET /users/7/posts/1');
  expect(await user.at('/teams').get()).toBe('GET /teams');
  expect(await user.get({ path: 'keys/{key}', params: { key: 'k' } })).toBe('GET /users/7/keys/k');
  expect(
    await api
      .at('a?x=1')
      .at('b?y=2')
      .get({ query: { z: 3 } }),
  ).toBe('GET /a/b?x=1&y=2&z=3');
});

it('keeps each value of a name that is used again', async () => {
  const { api } = await connect();
  const deep = api.at('a/{id}', { id: 1 }).at('b/{id}', { id: 2 }).at('c/{id}', { id: 3 });
  expect(await deep.get()).toBe('GET /a/1/b/2/c/3');
});

it('applies a configured hook to all that is derived, and not to the original', async () => {
  @endpoint('/things/{id}')
  class Thing extends Endpoint {
    id!: number;
    @get() read() {
      return this.execute();
    }
  }
  const { api } = await connect();
  const plain = api.at('a/{id}', { id: 1 });
  const first = plain.configured(async (http) => void (http.query.v = 1));
  const second = first.configured((http) => (http.query.v = [http.query.v, 2]));
  expect(await first.get()).toBe('GET /a/1?v=1');
  expect(await second.at('b').get()).toBe('GET /a/1/b?v=1&v=2');
  expect(await first.at(Thing).read()).toBe('GET /things/1?v=1');
  expect(await plain.get()).toBe('GET /a/1');
});

it('refuses a configured hook that is not a function', async () => {
  const { api } = await connect();
  expect(() => api.at('a').configured({ query: {} } as never)).toThrow(RequestError);
});

it('gives the whole response', async () => {
  const { api, url } = await connect();
  const response = await api.at('a').executeRaw({ method: 'put' });
  expect(response).toMatchObject({ status: 200, url: `${url}/a`, data: 'PUT /a' });
  expect(response.headers.get('Content-Type')).toBe('application/json');
});
