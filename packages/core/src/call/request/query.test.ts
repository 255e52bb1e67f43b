import { Client } from '@ethel/core';
import type { QueryStyle } from '@ethel/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { connect } from '../../sdk/client/fixtures/connect.js';

async function sent(query: object, queryStyle?: QueryStyle) {
  const { api } = await connect(Client, { queryStyle });
  return (await api.at('').get<string>({ query })).replace('GET /?', '');
}

it('leaves out what is absent, and keeps what is falsy', async () => {
  expect(await sent({ a: undefined, b: null, c: 0, d: false, e: '', f: [] })).toBe(
    'c=0&d=false&e=',
  );
});

it.each<[QueryStyle | undefined, string]>([
  [undefined, 'a=1&a=x%2Cy&o[k]=1&o[l]=2&r[0][n]=1&r[1][n]=2'],
  ['comma', 'a=1,x%2Cy&o[k]=1&o[l]=2&r[0][n]=1&r[1][n]=2'],
  ['brackets', 'a[]=1&a[]=x%2Cy&o[k]=1&o[l][]=2&r[][n]=1&r[][n]=2'],
  ['indexed', 'a[0]=1&a[1]=x%2Cy&o[k]=1&o[l][0]=2&r[0][n]=1&r[1][n]=2'],
])('writes lists and records in the style %s', async (style, expected) => {
  const query = { a: [1, null, 'x,y'], none: [], o: { k: 1, l: [2] }, r: [{ n: 1 }, { n: 2 }] };
  expect(await sent(query, style)).toBe(expected.replace(/[[\]]/g, encodeURIComponent));
});

it('lets a function write the query, and encodes what a URL cannot hold', async () => {
  const style = (query) => `?${Object.entries(query).flat().join(':')}`;
  expect(await sent({ a: "b #'é" }, style)).toBe('a:b%20%23%27%C3%A9');
});

it('writes Dates as ISO 8601, and a bigint as its digits', async () => {
  const date = new Date(Date.UTC(2026, 0, 31));
  const iso = '2026-01-31T00%3A00%3A00.000Z';
  expect(await sent({ a: date, b: [date], c: 2n ** 60n })).toBe(
    `a=${iso}&b=${iso}&c=1152921504606846976`,
  );
});

it('takes URLSearchParams, Maps, Sets and values with toJSON', async () => {
  expect(await sent(new URLSearchParams('a=1&a=2&b=+'))).toBe('a=1&a=2&b=%20');
  expect(await sent(new Map([['a', new Set([1, 2])]]))).toBe('a=1&a=2');
  expect(await sent({ to: new URL('http://127.0.0.1/a') })).toBe('to=http%3A%2F%2F127.0.0.1%2Fa');
});

const circle: Record<string, unknown> = {};
circle.self = circle;

it.each([
  ['an invalid Date', new Date(NaN)],
  ['an invalid Date in a list', [new Date(NaN)]],
  ['NaN', NaN],
  ['a function', () => 1],
  ['a promise', Promise.resolve(1)],
  ['bytes', new Uint8Array(1)],
  ['a record that holds itself', circle],
])('refuses %s, naming the parameter', async (_, since) => {
  await expect(sent({ since })).rejects.toMatchObject({
    name: 'RequestError',
    message: expect.stringContaining('parameter "since'),
  });
});

it('delivers any names and values', async () => {
  const { api, requests } = await connect();
  const text = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.string(),
    fc.constantFrom('constructor', 'toJSON'),
  );
  const pairs = fc.uniqueArray(fc.tuple(text, text), { selector: ([name]) => name });
  await fc.assert(
    fc.asyncProperty(pairs, async (entries) => {
      const record = Object.fromEntries(entries);
      await api.at('x').post({ query: record, form: record });
      const { query, body } = requests.at(-1)!;
      expect([...query]).toEqual(Object.entries(record));
      expect([...new URLSearchParams(body)]).toEqual(Object.entries(record));
    }),
    { seed: 2, numRuns: 100 },
  );
});
