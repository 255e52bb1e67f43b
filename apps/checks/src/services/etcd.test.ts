import { firstPage } from '@ethel/core';
import { beforeAll, expect, test } from 'vitest';
import { useEtcd } from './fixtures/servers.js';
import { Etcd } from './sdks/etcd.js';

const server = useEtcd();
const entries = Array.from({ length: 25 }, (_, index) => ({
  key: `jobs/${String(index).padStart(2, '0')} é`,
  value: String(index),
}));
let requests = 0;
const keys = () =>
  new Etcd({ baseUrl: server.url, onEvent: ({ type }) => type === 'request' && requests++ }).keys;

beforeAll(async () => {
  await Promise.all(
    [...entries, { key: 'other', value: '' }].map(({ key, value }) => keys().set(key, value)),
  );
});

test('a cursor in a POST body gives every entry once, in three requests', async () => {
  requests = 0;
  expect(await keys().between('jobs/', 'jobs0').toArray()).toEqual(entries);
  expect(requests).toBe(3);
});

test('prefetch, limits and stored cursors work with it', async () => {
  const jobs = keys().between('jobs/', 'jobs0');
  expect(await jobs.prefetch(2).slice(8, 22).toArray()).toEqual(entries.slice(8, 22));
  const { cursor } = await firstPage(jobs.take(4));
  expect(await jobs.resume(JSON.parse(JSON.stringify(cursor))).toArray()).toEqual(entries.slice(4));
});

test('a range with no entries, whose list etcd leaves out, is empty', async () => {
  expect(await keys().between('x', 'y').toArray()).toEqual([]);
});
