import { RequestError, byLink } from '@ethel/core';
import { rejection } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';
import {
  KINDS,
  collect,
  numbersOf,
  range,
  serveBodies,
  serveCollection,
  untilFailure,
} from './paging/fixtures/collection.js';

it('sends nothing until it is run, and starts afresh each time', async () => {
  const { numbers, requests } = await serveCollection({ count: 25 });
  const doubled = numbers('link')
    .map((item) => item * 2)
    .take(12);
  doubled.pages();
  doubled[Symbol.asyncIterator]();
  expect(await doubled.take(0).toArray()).toEqual([]);
  expect(requests).toHaveLength(0);
  const expected = range(0, 12).map((item) => item * 2);
  expect(await Promise.all([doubled.toArray(), collect(doubled)])).toEqual([expected, expected]);
  expect(requests).toHaveLength(4);
});

it('has final operators that answer as an array does, with async callbacks', async () => {
  const list = (await serveCollection({ count: 25 })).numbers('cursor');
  expect(await list.count()).toBe(25);
  expect(await list.reduce(async (sum, item) => sum + item)).toBe(300);
  expect(await list.take(3).reduce((text, item, index) => `${text}${index}${item}`, '>')).toBe(
    '>001122',
  );
  expect(await list.find(async (item) => item > 11)).toBe(12);
  expect(await list.find((item) => item > 99)).toBeUndefined();
  expect([
    await list.some(async (item) => item === 24),
    await list.some(async () => false),
  ]).toEqual([true, false]);
  expect([
    await list.every(async (item) => item < 25),
    await list.every(async (item) => item < 24),
  ]).toEqual([true, false]);
  expect([await list.first(), await list.nth(24), await list.nth(25)]).toEqual([0, 24, undefined]);
  expect(await list.take(5).groupBy(async (item) => item % 2)).toEqual(
    new Map([
      [0, [0, 2, 4]],
      [1, [1, 3]],
    ]),
  );
});

it('answers for an empty collection as an array does', async () => {
  const list = (await serveCollection({ count: 0 })).numbers('page');
  expect([await list.first(), await list.some(() => true), await list.every(() => false)]).toEqual([
    undefined,
    false,
    true,
  ]);
  expect(await list.reduce((sum) => sum, undefined)).toBeUndefined();
  await expect(list.reduce((sum) => sum)).rejects.toThrow(/needs an initial value/);
});

it('keeps items that are null, false or undefined', async () => {
  const list = (await serveBodies([null, 0, false, ''])).things.enumerate(byLink());
  expect(await collect(list)).toEqual([null, 0, false, '']);
  expect(await list.map(() => undefined).some((item) => item === undefined)).toBe(true);
});

it('runs one async callback at a time', async () => {
  const log: string[] = [];
  await (await serveCollection({ count: 2 })).numbers('link').forEach(async (item) => {
    log.push(`start ${item}`);
    await new Promise(setImmediate);
    log.push(`end ${item}`);
  });
  expect(log).toEqual(['start 0', 'end 0', 'start 1', 'end 1']);
});

it('flattens iterables and enumerations by one level, but not text', async () => {
  const list = (await serveCollection({ count: 3 })).numbers('link');
  const results = [new Set([[1]]), 'ab', list];
  expect(await list.flatMap((item) => results[item]!).toArray()).toEqual([[1], 'ab', 0, 1, 2]);
});

it('closes an inner iterator that is left early', async () => {
  let isClosed = false;
  function* endless() {
    try {
      for (;;) yield 'x';
    } finally {
      isClosed = true;
    }
  }
  const list = (await serveCollection({ count: 3 })).numbers('link');
  expect(await list.flatMap(endless).take(2).toArray()).toEqual(['x', 'x']);
  expect(isClosed).toBe(true);
});

it("passes on a callback's error as it is", async () => {
  const fault = new Error('mine');
  const list = (await serveCollection({ count: 25 })).numbers('link');
  const failing = list.map((item) => (item < 12 ? item : Promise.reject(fault)));
  expect(await rejection(failing.toArray())).toBe(fault);
  expect(await untilFailure(failing)).toEqual({ items: range(0, 12), error: fault });
});

it.each([-1, 1.5, NaN, '2', null])('refuses the count %j at once', async (count) => {
  const list = (await serveCollection({ count: 3 })).numbers('link');
  for (const name of ['take', 'drop', 'slice', 'prefetch'] as const)
    expect(() => list[name](count as number)).toThrow(`${name}() takes a whole number`);
  await expect(list.nth(count as number)).rejects.toThrow(RequestError);
});

it('takes Infinity as all', async () => {
  const list = (await serveCollection({ count: 3 })).numbers('offset');
  expect(await list.take(Infinity).slice(1).toArray()).toEqual([1, 2]);
  expect(await list.drop(Infinity).toArray()).toEqual([]);
});

describe.each(KINDS)('%s paging', (kind) => {
  it('stops at an abort, even when items have already arrived', async () => {
    const { api } = await serveCollection({ count: 25 });
    const controller = new AbortController();
    const reason = new Error('enough');
    const list = numbersOf(api.with({ signal: controller.signal }), kind, { size: 10 }).map(
      (item) => {
        if (item === 2) controller.abort(reason);
        return item;
      },
    );
    expect(await untilFailure(list)).toEqual({ items: [0, 1, 2], error: reason });
  });
});
