import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { Client, byLink, byOffset, byPage } from '@ethel/core';
import type { EthelResponse } from '@ethel/core';
import { listen } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { range } from './fixtures/collection.js';

const jsonServer = createRequire(import.meta.url)('json-server');
const posts = range(1, 1001).map((id) => ({ id, title: `Post ${id}` }));
const sized = { sizeParam: '_limit', size: 64 };
const total = ({ headers }: EthelResponse) => headers.get('x-total-count');

it.each([
  ['page', byPage({ ...sized, param: '_page' }), {}, 17],
  ['page, with a total', byPage({ ...sized, param: '_page', total }), {}, 16],
  ['offset', byOffset({ ...sized, param: '_start' }), {}, 17],
  ['offset, with a total', byOffset({ ...sized, param: '_start', total }), {}, 16],
  ['Link', byLink(sized), { _page: 1 }, 16],
])("enumerates json-server's 1,000 records by %s", async (_, paging, query, expected) => {
  let requests = 0;
  const server = createServer(jsonServer.create().use(jsonServer.router({ posts })));
  const api = new Client({ baseUrl: await listen(server.on('request', () => requests++)) });
  const list = api.at('posts').enumerate(paging, { query });
  expect(await list.toArray()).toEqual(posts);
  expect(requests).toBe(expected);
  expect(await list.prefetch(4).toArray()).toEqual(posts);
  expect(await list.slice(630, 710).toArray()).toEqual(posts.slice(630, 710));
});
