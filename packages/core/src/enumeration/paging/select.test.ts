import { DeclarationError, byConnection, byCursor, byLink, byOffset, byPage } from '@ethel/core';
import { expect, it } from 'vitest';
import { serveBodies } from './fixtures/collection.js';

it('finds items by a dotted path, a key with dots, or a function', async () => {
  const { things } = await serveBodies({ data: { list: [1], 'a.b': [2] } });
  const by = (items: string | (() => number[])) => things.enumerate(byLink({ items })).toArray();
  expect([await by('data.list'), await by('data.a.b'), await by(() => [3])]).toEqual([
    [1],
    [2],
    [3],
  ]);
});

it('names the keys that hold lists when the body is none', async () => {
  const { things, url } = await serveBodies({ total: 1, results: [1], meta: { warnings: [] } });
  await expect(things.enumerate(byLink()).toArray()).rejects.toThrow(
    `the body is an object, not a list (GET ${url}/things). Set the paging's items to a key that holds one: "results", "meta.warnings".`,
  );
  await expect(things.enumerate(byLink({ items: 'result' })).toArray()).rejects.toThrow(
    /"result" is undefined, not a list.*"results"/,
  );
});

it.each([{}, { items: null }, { errors: [] }])('takes %j as an empty page', async (body) => {
  const { things } = await serveBodies(body);
  expect(await things.enumerate(byPage({ items: 'items' })).toArray()).toEqual([]);
});

it.each([
  [() => byCursor({ param: 'after' } as never), 'byCursor() needs the option next.'],
  [() => byCursor(undefined as never), 'byCursor() needs the option param.'],
  [() => byConnection({} as never), 'byConnection() needs the option path.'],
  [() => byOffset({ size: 0 }), 'byOffset(): size must be a whole number above 0.'],
  [() => byLink({ maxPages: 1.5 }), 'byLink(): maxPages must be a whole number above 0.'],
])('refuses wrong options at once (%#)', (declare, message) => {
  expect(declare).toThrow(DeclarationError);
  expect(declare).toThrow(message);
});
