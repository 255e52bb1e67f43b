import { Client, HttpError } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { describe, expect, it, vi } from 'vitest';
import {
  KINDS,
  answer,
  numbersOf,
  range,
  serveCollection,
  untilFailure,
} from './fixtures/collection.js';
import type { Kind } from './fixtures/collection.js';

/** Answers the first page at once, and holds each later one until the test lets it go. */
async function serveHeld(kind: Kind, depth: number) {
  const held: { release(): void; fail(): void; isClosed: boolean }[] = [];
  const { url, requests } = await serve((request, response) => {
    const release = () => answer(request, response, { count: 1000 });
    if (requests.length === 1) return release();
    const page = { release, fail: () => json(response, {}, 404), isClosed: false };
    response.on('close', () => (page.isClosed = true));
    const { query } = request;
    const number = Number(query.get('page')) || Number(query.get('offset')) / 10 + 1;
    held[number > 1 ? number : requests.length] = page;
  });
  const counter = { sent: 0 };
  const api = new Client({ baseUrl: url, configure: () => counter.sent++ });
  const list = numbersOf(api, kind, { size: 10 }).prefetch(depth);
  const arrived = (count: number) =>
    vi.waitFor(() => expect(requests).toHaveLength(count), { timeout: 20_000, interval: 5 });
  return { list, held, arrived, counter };
}

const closed = (pages: { isClosed: boolean }[]) =>
  vi.waitFor(() => expect(pages.filter((page) => !page.isClosed)).toEqual([]), {
    timeout: 20_000,
    interval: 5,
  });

describe.each(['page', 'offset'] as const)('%s paging', (kind) => {
  it('keeps n pages in flight, no further ahead of the reader, and gives them in order', async () => {
    const { list, held, arrived, counter } = await serveHeld(kind, 3);
    const pages = list.pages();
    await pages.next();
    await arrived(4);
    const second = pages.next();
    for (const number of [4, 3]) held[number]!.release();
    await closed(held.slice(3));
    expect(counter.sent).toBe(4);
    held[2]!.release();
    expect((await second).value!.items).toEqual(range(10, 20));
    expect(counter.sent).toBe(5);
    expect((await pages.next()).value!.items).toEqual(range(20, 30));
    expect(counter.sent).toBe(6);
    await pages.return();
  });

  it('gives pages 1 and 2, then the error of page 3, and cancels pages 4 to 8', async () => {
    const { list, held, arrived } = await serveHeld(kind, 7);
    const reading = untilFailure(list);
    await arrived(8);
    for (const number of [5, 3]) held[number]!.fail();
    await closed([held[3]!, held[5]!]);
    held[2]!.release();
    const { items, error } = await reading;
    expect(items).toEqual(range(0, 20));
    expect(error).toBeInstanceOf(HttpError);
    expect(error.message).toMatch(/page=3|offset=20/);
    await closed(held);
  });

  it('fetches nothing past a limit or a known total', async () => {
    let sent = 0;
    const { numbers } = await serveCollection({ count: 45 }, { configure: () => sent++ });
    expect(await numbers(kind).prefetch(9).take(25).count()).toBe(25);
    expect(sent).toBe(3);
    expect(await numbers(kind, { size: 10, total: true }).prefetch(9).count()).toBe(45);
    expect(sent).toBe(3 + 5);
  });
});

describe.each(KINDS)('%s paging', (kind) => {
  const ahead = kind === 'page' || kind === 'offset' ? 4 : 1;

  it(`has ${ahead} in flight with prefetch(4), and cancels that when the loop is left`, async () => {
    const { list, held, arrived, counter } = await serveHeld(kind, 4);
    for await (const _ of list) {
      await arrived(1 + ahead);
      break;
    }
    await closed(held);
    expect(counter.sent).toBe(1 + ahead);
  });

  it('can be left while it waits for a page', async () => {
    const { list, held, arrived } = await serveHeld(kind, 0);
    const pages = list.pages();
    await pages.next();
    const waiting = pages.next();
    await arrived(2);
    await pages.return();
    expect(await waiting).toEqual({ done: true, value: undefined });
    await closed(held);
  });
});

it('starts over from the right offset when a page is shorter than foreseen', async () => {
  const { url } = await serve((request, response) =>
    answer(request, response, { count: 60, cap: request.query.get('offset') === '20' ? 3 : 10 }),
  );
  const list = numbersOf(new Client({ baseUrl: url }), 'offset', { size: 10 });
  expect(await list.prefetch(4).toArray()).toEqual(range(0, 60));
});

it('lets the last prefetch decide, so that a caller can turn it off', async () => {
  const { list, counter } = await serveHeld('page', 4);
  expect(await list.prefetch(0).find((item) => item === 9)).toBe(9);
  expect(counter.sent).toBe(1);
});
