import { expect, it } from 'vitest';
import { collect, range, serveCollection } from './paging/fixtures/collection.js';
import type { Kind } from './paging/fixtures/collection.js';

// Users have stored cursors like these. Every release must open them, so never edit one: add more.
const VERSION_1: [Kind, string][] = [
  [
    'link',
    '{"version":1,"paging":"link","page":{"url":"ORIGIN/link?size=10&offset=10"},"skip":0,"counts":{}}',
  ],
  ['link', '{"version":1,"paging":"link","page":{"url":null},"skip":10,"counts":{}}'],
  [
    'page',
    '{"version":1,"paging":"page","page":{"number":2,"seen":10,"size":10},"skip":0,"counts":{}}',
  ],
  [
    'page',
    '{"version":1,"paging":"page","page":{"number":2,"seen":7,"size":7},"skip":3,"counts":{}}',
  ],
  ['offset', '{"version":1,"paging":"offset","page":{"offset":10},"skip":0,"counts":{}}'],
  ['cursor', '{"version":1,"paging":"cursor","page":{"token":"t10"},"skip":0,"counts":{}}'],
  ['cursor', '{"version":1,"paging":"cursor","page":{"token":null},"skip":10,"counts":{}}'],
  ['connection', '{"version":1,"paging":"connection","page":{"token":"t10"},"skip":0,"counts":{}}'],
  [
    'custom',
    '{"version":1,"paging":"custom","page":{"fields":{"hasMore":true,"after":"t10"}},"skip":0,"counts":{}}',
  ],
];

it.each(VERSION_1)('opens a saved cursor of %s paging: %s', async (kind, text) => {
  const { numbers, url } = await serveCollection({ count: 25 });
  const cursor = JSON.parse(text.replace('ORIGIN', url));
  expect(await numbers(kind).resume(cursor).toArray()).toEqual(range(10, 25));
});

it('opens a saved cursor from after the last page', async () => {
  const { numbers } = await serveCollection({ count: 25 });
  const cursor = JSON.parse('{"version":1,"paging":"link","page":null,"skip":0,"counts":{}}');
  expect(await numbers('link').resume(cursor).toArray()).toEqual([]);
});

it('opens a saved cursor with the counts of every operator', async () => {
  const { numbers } = await serveCollection({ count: 25 });
  const cursor = JSON.parse(
    '{"version":1,"paging":"offset","page":{"offset":3},"skip":2,"counts":{"slice0":5,"filter0":2,"map0":1,"takeWhile0":1,"flatMap0":1,"flatMap0.inner":1,"slice1":3}}',
  );
  const list = numbers('offset')
    .drop(3)
    .filter((_item, index) => index % 2 === 0)
    .map((item, index) => `${item}:${index}`)
    .takeWhile((_item, index) => index < 3)
    .flatMap((item, index) => [`${item}:${index}a`, `${item}:${index}b`]);
  expect(await list.take(9).resume(cursor).toArray()).toEqual(['5:1:1b', '7:2:2a', '7:2:2b']);
  expect((await collect(list.take(3).pages())).at(-1)!.cursor).toEqual(cursor);
});

it('opens a saved custom cursor that holds a Date and a bigint', async () => {
  const { api } = await serveCollection({ count: 0 });
  const cursor = JSON.parse(
    '{"version":1,"paging":"custom","page":{"fields":{"hasMore":true,"at":{"$date":"2026-01-31T00:00:00.000Z"},"id":{"$bigint":"9007199254740993"}}},"skip":0,"counts":{}}',
  );
  const list = api.at('things').enumerate((_endpoint, { at, id }) => [at, id]);
  expect(await list.resume(cursor).take(2).toArray()).toEqual([
    new Date('2026-01-31'),
    9007199254740993n,
  ]);
});
