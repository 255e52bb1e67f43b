import {
  Client,
  DeclarationError,
  Endpoint,
  EnumeratingEndpoint,
  SchemaError,
  byLink,
  byOffset,
  endpoint,
  get,
  post,
} from '@ethel/core';
import type { RequestDraft } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { z } from 'zod';
import {
  answer,
  collect,
  range,
  serveCollection,
  untilFailure,
} from '../../enumeration/paging/fixtures/collection.js';

const offsets = byOffset({ items: 'items', total: 'total', sizeParam: 'size', size: 10 });

@endpoint('/offset', { paging: offsets })
class Numbers extends EnumeratingEndpoint<number> {
  tag?: string;
  override configure(http: RequestDraft) {
    http.query.tag = this.tag;
  }

  @get('/link/{name}', { paging: byLink() })
  named(_name: string) {
    return this.enumerate<number>();
  }

  @get('checked', { returns: z.number().max(11).transform(String) })
  checked() {
    return this.enumerate<string>();
  }

  @post('search')
  search(text: string) {
    return this.enumerate<number>({ json: { text, variables: {} } });
  }

  @get('unused')
  async sum() {
    await Promise.resolve();
    return this.reduce((sum, item) => sum + item);
  }
}

it('makes an enumerating endpoint a collection whose runs do not disturb each other', async () => {
  const { api, urls } = await serveCollection({ count: 25 });
  const numbers = api.at(Numbers, { tag: 'x' });
  expect(await Promise.all([collect(numbers), numbers.drop(5).toArray(), numbers.nth(21)])).toEqual(
    [range(0, 25), range(5, 25), 21],
  );
  expect(urls().filter((url) => !url.startsWith('/offset?tag=x&offset='))).toEqual([]);
});

it("keeps an executing method's path, arguments, verb and body for every page", async () => {
  const { api, requests, urls } = await serveCollection({ count: 15 });
  const numbers = api.at(Numbers);
  const [a, b] = [numbers.named('a'), numbers.named('b')];
  await b.first();
  await a.first();
  expect(urls()).toEqual(['/link/b', '/link/a']);
  expect(await numbers.search('x').count()).toBe(15);
  expect(requests.slice(2).map(({ method, body }) => [method, JSON.parse(body).text])).toEqual([
    ['POST', 'x'],
    ['POST', 'x'],
  ]);
});

it("enumerates the class's own path from inside one of its executing methods", async () => {
  const { api, urls } = await serveCollection({ count: 5 });
  expect(await api.at(Numbers).sum()).toBe(10);
  expect(urls()).toEqual(['/offset?offset=0&size=10']);
});

it('applies returns to each item', async () => {
  const { api } = await serveCollection({ count: 25 });
  const { items, error } = await untilFailure(api.at(Numbers).checked());
  expect(items).toEqual(range(0, 12).map(String));
  expect(error).toBeInstanceOf(SchemaError);
  expect(error.message).toMatch(/^Numbers\.checked: .* at 2: .*offset=10/);
});

it('sends each page as an ordinary call, with hooks, options and retries', async () => {
  const { url, requests } = await serve((request, response) =>
    requests.length === 2 ? json(response, {}, 503) : answer(request, response, { count: 15 }),
  );
  const log: string[] = [];
  class Api extends Client {
    override validateRequest() {
      log.push('validate');
    }
  }
  const numbers = new Api({ baseUrl: url })
    .with({
      headers: { run: 'a' },
      retry: { delay: 0 },
      onResponse: ({ status }) => void log.push(String(status)),
    })
    .at(Numbers);
  expect(await numbers.toArray()).toEqual(range(0, 15));
  expect(log).toEqual(['validate', '200', 'validate', '200']);
  expect(requests.map(({ headers }) => headers.run)).toEqual(['a', 'a', 'a']);
});

it("keeps the caller's line in the stack of a later page's error", async () => {
  const { url } = await serve((request, response) =>
    request.query.get('offset') === '0'
      ? answer(request, response, { count: 15 })
      : json(response, {}, 404),
  );
  const numbers = new Client({ baseUrl: url }).at(Numbers);
  async function finalCaller() {
    await numbers.prefetch(2).toArray();
  }
  async function loopCaller() {
    for await (const _ of numbers);
  }
  for (const caller of [finalCaller, loopCaller])
    expect(((await rejection(caller())) as Error).stack).toContain(caller.name);
});

it('says so when there is no paging', async () => {
  @endpoint('/things')
  class Things extends Endpoint {
    @get() all() {
      return this.enumerate();
    }
  }
  const { api } = await serveCollection({ count: 0 });
  const error = await rejection(api.at(Things).all().toArray());
  expect(error).toBeInstanceOf(DeclarationError);
  expect((error as Error).message).toMatch(/^Things\.all: there is no paging/);
});
