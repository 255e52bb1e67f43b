import {
  Client,
  Endpoint,
  type PathEndpoint,
  apiKey,
  bearer,
  endpoint,
  endpointAt,
  externalAt,
  get,
  link,
  optionsOf,
  urlOf,
} from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { describe, expect, it } from 'vitest';
import { connect, serveLines, tagged } from './fixtures/connect.js';

@endpoint('/things/{id}/siblings/{kind}')
class Kind extends Endpoint {
  id!: string;
  kind!: string;
  @get() list() {
    return this.execute();
  }
}

@endpoint('/things/{id}/siblings')
class Siblings extends Endpoint {
  id!: string;
  region?: string;
  @get() list() {
    return this.execute({ query: { region: this.region } });
  }
  @link(() => Kind) of(kind) {
    return this.at(Kind, { kind }).with(tagged('of'));
  }
}

@endpoint('/things/{id}')
class Thing extends Endpoint {
  id!: string;
  override configureDerived(child) {
    child.region = `near-${this.id}`;
  }
  @link(() => Siblings) get siblings() {
    return this.at(Siblings);
  }
}

class Api extends Client {
  @link(() => Thing) thing(id) {
    return this.at(Thing, { id });
  }
}

describe('endpointAt', () => {
  it('sets an endpoint up as its links do', async () => {
    const { api } = await connect(Api);
    const expected = 'GET /things/a/siblings?region=near-a';
    expect(await api.thing('a').siblings.list()).toBe(expected);
    expect(await api.endpointAt<Siblings>('/things/a/siblings').list()).toBe(expected);
    expect(await endpointAt<Kind>(api, 'things/a/siblings/b').list()).toBe(
      'GET /things/a/siblings/b of',
    );
  });

  it('takes a path below an endpoint, or beside it', async () => {
    const thing = (await connect(Api)).api.with(tagged('t')).thing('a/b');
    expect(await endpointAt<Siblings>(thing, 'siblings').list()).toBe(
      'GET /things/a%2Fb/siblings?region=near-a%2Fb t',
    );
    expect(await endpointAt<PathEndpoint>(thing, 'other/{x}').get()).toBe(
      'GET /things/a%2Fb/other/%7Bx%7D t',
    );
    expect(await endpointAt<Siblings>(thing, '/things/c/siblings').list()).toBe(
      'GET /things/c/siblings?region=near-c t',
    );
    expect(endpointAt(thing.siblings, '/things/c')).toMatchObject({ id: 'c' });
  });

  it('does not choose between two links to one class', async () => {
    class Regions extends Client {
      @link(() => Siblings) north(id) {
        return this.at(Siblings, { id, region: 'north' });
      }
      @link(() => Siblings) south(id) {
        return this.at(Siblings, { id, region: 'south' });
      }
    }
    const { api } = await connect(Regions);
    expect(await api.endpointAt<Siblings>('/things/a/siblings').list()).toBe(
      'GET /things/a/siblings',
    );
  });
});

describe('urlOf', () => {
  const api = new Api({ baseUrl: 'https://u:p@one.example/v1?api_key=secret', query: { a: 1 } });

  it('fills variables, follows with() and masks credentials', () => {
    expect(urlOf(api)).toBe('https://one.example/v1?api_key=***&a=1');
    expect(urlOf(api.thing('a b').siblings)).toBe(
      'https://one.example/v1/things/a%20b/siblings?api_key=***&a=1',
    );
    const other = api.with({
      baseUrl: 'https://two.example',
      query: { k: 'secret' },
      auth: apiKey({ query: 'k', value: 'v' }),
    });
    expect(urlOf(other.at('x/{y}', { y: 1 }))).toBe('https://two.example/x/1?a=1&k=***');
    expect(other.toJSON()).toEqual({ baseUrl: 'https://two.example/' });
  });

  it('names a variable that has no value', () => {
    expect(() => urlOf(api.at(Thing))).toThrow('path variable {id} is undefined');
  });
});

it('gives the options in force, with one signal for all', async () => {
  const { api, url } = await connect(Api, { deadline: 9, retry: 1, auth: bearer('secret') });
  const [first, second] = [new AbortController(), new AbortController()];
  const thing = api
    .with({ signal: first.signal, timeout: 5 })
    .thing('a')
    .with({ signal: second.signal, ...tagged('t') });
  const { signal, headers, ...rest } = optionsOf(thing);
  expect(rest).toEqual({ timeout: 5, deadline: 9, retry: { limit: 1 }, baseUrl: `${url}/` });
  expect(headers.get('x-tag')).toBe('t');
  first.abort('stop');
  expect(signal!.reason).toBe('stop');
  expect(optionsOf(api)).toMatchObject({ signal: undefined, timeout: 30_000 });
});

describe('externalAt', () => {
  it("sends the URL byte for byte, and nothing of the client's", async () => {
    class Hooked extends Client {
      override configure(http) {
        http.headers.set('x-hook', '1');
      }
    }
    const { api } = await connect(Hooked, {
      auth: bearer('own'),
      headers: { 'x-own': '1' },
      query: { own: 1 },
    });
    const store = await serveLines();
    const target = "/b/a%2fb/{x}/../it's?X-Sig=a%2Bb+c&&z='";
    const user = api.with({ auth: bearer('user'), query: { user: 1 }, ...tagged('t') });
    expect(await externalAt(user, store.url + target).put({ body: 'x' })).toBe(`PUT ${target}`);
    expect(Object.keys(store.requests[0]!.headers).filter((name) => /^x-|auth/.test(name))).toEqual(
      [],
    );
  });

  it("keeps the client's retries, signal and transport", async () => {
    const store = await serve((_, response) =>
      json(response, 'ok', store.requests.length < 4 ? 503 : 200),
    );
    const { api } = await connect(Client, { retry: { limit: 3, delay: 0 } });
    expect(await externalAt(api, store.url).get()).toBe('ok');
    await expect(
      externalAt(api.with({ signal: AbortSignal.abort('stop') }), store.url).get(),
    ).rejects.toBe('stop');
    const transport = async () => ({ status: 200, body: 'mocked' });
    expect(await externalAt(api.with({ transport }), store.url).get()).toBe('mocked');
    expect(store.requests).toHaveLength(4);
  });

  it('refuses what is not a URL', async () => {
    const { api } = await connect();
    expect(() => externalAt(api, 'file:///etc')).toThrow('must be an http or https URL');
  });
});
