import { Client, EnumeratingEndpoint, PagingError, endpoint, post } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { collect, range, serveBodies, stored, untilFailure } from './fixtures/collection.js';

class Window {
  hasMore = true;
  from = 0;
  advance(count: number) {
    this.from += count;
    this.hasMore = this.from < 7;
  }
}

@endpoint('/logs/{name}')
class Logs extends EnumeratingEndpoint<string, Window> {
  name!: string;
  readonly #size = 3;

  override createCursor() {
    return new Window();
  }

  @post('search', { returns: (line: number) => `line ${line}` })
  override async nextPage(cursor: Window, limit?: number) {
    await new Promise(setImmediate);
    const lines = await this.execute<string[]>({
      json: { from: cursor.from, size: this.#size, limit },
    });
    cursor.advance(lines.length);
    return lines;
  }
}

async function serveLogs() {
  const server = await serve(({ body }, response) => {
    const { from, size } = JSON.parse(body);
    json(response, range(from, Math.min(from + size, 7)));
  });
  return { ...server, logs: new Client({ baseUrl: server.url }).at(Logs, { name: 'app' }) };
}

const lines = (from: number, to: number) => range(from, to).map((line) => `line ${line}`);

it("runs nextPage as an executing method, with each run's own cursor and options", async () => {
  const { logs, requests } = await serveLogs();
  const runs = ['a', 'b'].map((run) => logs.with({ headers: { run } }).toArray());
  expect(await Promise.all(runs)).toEqual([lines(0, 7), lines(0, 7)]);
  expect(
    requests.map(({ method, url, headers }) => `${method} ${url} ${String(headers.run)}`).sort(),
  ).toEqual(['a', 'a', 'a', 'b', 'b', 'b'].map((run) => `POST /logs/app/search ${run}`));
});

it('tells nextPage how many more items the run can use', async () => {
  const { logs, requests } = await serveLogs();
  expect(await logs.slice(1, 5).toArray()).toEqual(lines(1, 5));
  await logs.find(() => true);
  expect(requests.map(({ body }) => JSON.parse(body).limit)).toEqual([5, 2, undefined]);
});

it('resumes into a cursor of its own class, also from a page that was prefetched past', async () => {
  const { logs } = await serveLogs();
  const [first] = await collect(logs.prefetch(2).pages());
  expect(await logs.resume(stored(first!.cursor)).toArray()).toEqual(lines(3, 7));
});

it('keeps Dates and bigints in a saved cursor', async () => {
  const { things } = await serveBodies();
  const list = things.enumerate((_endpoint, cursor) => {
    const seen = cursor.seen;
    Object.assign(cursor, { hasMore: !seen, seen: [new Date(5), 2n ** 70n] });
    return [seen];
  });
  const [first] = await collect(list.pages());
  expect(await list.resume(stored(first!.cursor)).toArray()).toEqual([[new Date(5), 2n ** 70n]]);
});

it('runs with a cursor that JSON cannot hold, but refuses to save it', async () => {
  const { things } = await serveBodies();
  const list = things.enumerate<number, { seen?: Set<number> }>((_endpoint, cursor) => {
    cursor.seen ??= new Set();
    cursor.hasMore = cursor.seen.add(cursor.seen.size).size < 3;
    return [0];
  });
  expect(await list.count()).toBe(3);
  await expect(list.pages().next()).rejects.toThrow(
    /the cursor cannot be written as JSON \(GET \/things\)/,
  );
});

it('refuses a page function that never moves its cursor', async () => {
  const { things } = await serveBodies(['a']);
  const { items, error } = await untilFailure(things.enumerate((path) => path.get<string[]>()));
  expect(items).toEqual(['a']);
  expect(error).toBeInstanceOf(PagingError);
});

it('accepts a cursor that stays the same while the pages change', async () => {
  const { things } = await serveBodies(['a'], ['b'], []);
  const list = things.enumerate(async (path, cursor) => {
    const items = await path.get<string[]>();
    cursor.hasMore = items.length > 0;
    return items;
  });
  expect(await list.toArray()).toEqual(['a', 'b']);
});

it('names a page that is not a list', async () => {
  const { things } = await serveBodies({ items: [] });
  await expect(things.enumerate((path) => path.get<never>()).count()).rejects.toThrow(
    'the page function gave an object, not a list',
  );
});
