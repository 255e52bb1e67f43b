import { Client, Endpoint, bearer, byLink, byPage, endpoint, get, link, post } from '@ethel/core';
import type { Enumeration } from '@ethel/core';
import type { Item } from '../server/data.js';
import type { Chunk, MakeSubject } from './subject.js';

class Shop extends Client {
  @link(() => Items) get items(): Items {
    return this.at(Items);
  }
}

@endpoint('/items')
class Items extends Endpoint {
  @get('{id}') withId(id: number, view: string): Promise<Item> {
    return this.execute({ query: { view } });
  }

  @get('{id}') async withIdLater(id: number, view: string): Promise<Item> {
    return await this.execute({ query: { view } });
  }

  @post() create(item: Item): Promise<Item> {
    return this.execute({ json: item });
  }

  @get('/real/{kind}/{id}') real(kind: string, id: number): Promise<Item> {
    return this.execute({ params: { kind, id } });
  }

  @post('/chat/completions') events(): Enumeration<Chunk> {
    return this.executeStream({ json: { stream: true } }, { data: 'json', until: '[DONE]' });
  }

  @get('/large') large(): Promise<Item[]> {
    return this.execute();
  }

  @get('/pages', { paging: byLink({ sizeParam: 'per_page', size: 100 }) })
  all(): Enumeration<Item> {
    return this.enumerate();
  }

  @get('/slow', { paging: byPage() }) slow(): Enumeration<Item> {
    return this.enumerate();
  }
}

export const make: MakeSubject = (origin, token) => {
  const shop = new Shop({ baseUrl: `${origin}/v1`, auth: bearer(token) });
  const logged = new Shop({ baseUrl: `${origin}/v1`, auth: bearer(token), onEvent: () => {} });
  return {
    real(kind, id, { signal, token: own, isLogged }) {
      const api = signal
        ? shop.with({ signal, auth: own ? bearer(own) : undefined })
        : isLogged
          ? logged
          : shop;
      return api.items.real(kind, id);
    },
    events: () => shop.items.events(),
    get: (id) => shop.items.withId(id, 'full'),
    getAsync: (id) => shop.items.withIdLater(id, 'full'),
    post: (item) => shop.items.create(item),
    large: () => shop.items.large(),
    paginate: () => shop.items.all().toArray(),
    slowPages: (prefetch) => shop.items.slow().prefetch(prefetch).toArray(),
  };
};
