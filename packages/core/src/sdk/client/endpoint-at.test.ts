import {
  Client,
  DeclarationError,
  Endpoint,
  PathEndpoint,
  RequestError,
  endpoint,
  get,
  link,
} from '@ethel/core';
import { expect, it } from 'vitest';
import { connect, serveLines, tagged } from './fixtures/connect.js';

class Readable extends Endpoint {
  @get() read() {
    return this.execute();
  }
}

@endpoint('/items/{id}')
class Item extends Readable {
  id!: string;
  @link(() => Blob) blob() {
    return this.at(Blob);
  }
  @link(() => Item) other() {
    return this.at(Item);
  }
}

@endpoint('{+path}', { under: () => Item })
class Blob extends Readable {
  id!: string;
  path!: string;
}

@endpoint('/items/new')
class NewItem extends Readable {}

@endpoint('/items/{name}.{type}')
class Export extends Readable {
  name!: string;
  type!: string;
}

class Shop extends Client {
  @link(() => Item) item() {
    return this.at(Item);
  }
  @link(() => NewItem) get new() {
    return this.at(NewItem);
  }
  @link(() => Export) export() {
    return this.at(Export);
  }
}

it.each([
  ['/items/42', Item, { id: '42' }, '/items/42'],
  ['items/42/', Item, { id: '42' }, '/items/42'],
  ['/items/a%2Fb%20c', Item, { id: 'a/b c' }, '/items/a%2Fb%20c'],
  ['/items/{x}', Item, { id: '{x}' }, '/items/%7Bx%7D'],
  ['/items/new', NewItem, {}, '/items/new'],
  ['/items/all.csv', Export, { name: 'all', type: 'csv' }, '/items/all.csv'],
  ['/items/1/a/b', Blob, { id: '1', path: 'a/b' }, '/items/1/a/b'],
  ['/items/1?a=1&a=2#top', Item, { id: '1' }, '/items/1?a=1&a=2'],
])('finds the most literal class for %s', async (path, Class, fields, sent) => {
  const found = (await connect(Shop)).api.endpointAt<Readable>(path);
  expect(found).toBeInstanceOf(Class);
  expect({ ...(found as object) }).toEqual(fields);
  expect(await found.read()).toBe(`GET ${sent}`);
});

it('gives a PathEndpoint for any other path, whose braces are text', async () => {
  const found = (await connect(Shop)).api.endpointAt<PathEndpoint>('/other/{x}?q=1');
  expect(found).toBeInstanceOf(PathEndpoint);
  expect(await found.get()).toBe('GET /other/%7Bx%7D?q=1');
});

it("takes a URL under the base URL, and sends the base URL's query once", async () => {
  const { url } = await serveLines();
  const shop = new Shop({ baseUrl: `${url}/v2?key=1` }).with(tagged('t'));
  const item = shop.endpointAt<Item>(new URL(`${url}/v2/items/5?key=1&a=2`));
  expect(item.id).toBe('5');
  expect(await item.read()).toBe('GET /v2/items/5?key=1&a=2 t');
  const beside = shop.endpointAt<PathEndpoint>(`${url}/v20/items/5?key=1`);
  expect(await beside.get()).toBe('GET /v20/items/5?key=1 t');
});

it('sends nothing to a URL of another origin', async () => {
  const [{ api }, other] = [await connect(Shop), await serveLines()];
  await expect(api.endpointAt<PathEndpoint>(`${other.url}/items/1`).get()).rejects.toThrow(
    RequestError,
  );
  expect(other.requests).toEqual([]);
});

it('names both classes of a tie', async () => {
  @endpoint('/items/{slug}')
  class Slug extends Endpoint {
    slug!: string;
  }
  class Tied extends Shop {
    @link(() => Slug) slug() {
      return this.at(Slug);
    }
  }
  const { api } = await connect(Tied);
  expect(() => api.endpointAt('/items/1')).toThrow(DeclarationError);
  expect(() => api.endpointAt('/items/1')).toThrow('Item and Slug both match /items/1');
  expect(api.endpointAt('/items/new')).toBeInstanceOf(NewItem);
});

it('refuses what is not a path', async () => {
  const { api } = await connect(Shop);
  expect(() => api.endpointAt(undefined as never)).toThrow(
    'takes a path or a URL, but got undefined',
  );
});
