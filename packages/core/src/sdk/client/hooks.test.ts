import { Client, Endpoint, EthelError, HttpError, RequestError, endpoint, get } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { connect } from './fixtures/connect.js';

@endpoint('/notes', { meta: { scope: 'notes', cost: 1 } })
class Notes extends Endpoint {
  @get('{id}', { meta: { cost: 5 } }) withId(_id) {
    return this.execute();
  }
  @get({ returns: (value) => [value] }) listed() {
    return this.execute();
  }
}

it('shows validateRequest the finished request, and sends nothing if it throws', async () => {
  const seen: unknown[] = [];
  class Careful extends Client {
    override async validateRequest({ method, url, headers, body }) {
      seen.push(method, url, headers.get('content-type'), body);
      await Promise.resolve();
      throw new RequestError('this client only reads');
    }
  }
  const { api, url, requests } = await connect(Careful);
  await expect(api.at('a').post({ query: { b: 1 }, json: [2] })).rejects.toThrow(
    `this client only reads (POST ${url}/a?b=1).`,
  );
  expect(seen).toEqual(['POST', `${url}/a?b=1`, 'application/json', '[2]']);
  expect(requests).toEqual([]);
});

it('throws HttpError by default, naming the operation and the request', async () => {
  const { url } = await serve((_, response) => json(response, { message: 'Gone' }, 410));
  const error = await rejection(new Client({ baseUrl: url }).at(Notes).withId(1));
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toMatchObject({
    message: `Notes.withId: HTTP 410: Gone (GET ${url}/notes/1).`,
    code: 'ETHEL_HTTP',
    operation: 'Notes.withId',
    status: 410,
    data: { message: 'Gone' },
  });
});

it('lets validateResponse accept, refuse and unwrap, before returns', async () => {
  class Enveloped extends Client {
    override async validateResponse(response) {
      await Promise.resolve();
      if (response.data.fault) throw new EthelError(response.data.fault);
      response.data = response.data.result;
    }
  }
  const { url } = await serve((request, response) =>
    request.url === '/notes' ? json(response, { result: 1 }, 404) : json(response, { fault: 'No' }),
  );
  const notes = new Enveloped({ baseUrl: url }).at(Notes);
  expect(await notes.listed()).toEqual([1]);
  await expect(notes.withId(1)).rejects.toThrow(`Notes.withId: No (GET ${url}/notes/1).`);
});

it('lets executeEndpoint wrap, repeat or replace an execution', async () => {
  const seen: unknown[] = [];
  class Wrapping extends Client {
    #count = 0;
    override configure(http) {
      http.query.n = ++this.#count;
    }
    override async executeEndpoint(target, execution) {
      seen.push(target.constructor, execution.operation.name);
      if (!(target instanceof Notes)) return { data: 'cached' } as never;
      const first = await super.executeEndpoint(target, execution);
      const second = await super.executeEndpoint(target, execution);
      return { ...second, data: [first.data, second.data] };
    }
  }
  const { api, requests } = await connect(Wrapping);
  expect(await api.at(Notes).withId(1)).toEqual(['GET /notes/1?n=1', 'GET /notes/1?n=2']);
  expect(seen).toEqual([Notes, 'Notes.withId']);
  expect(await api.at('a').get()).toBe('cached');
  expect(requests).toHaveLength(2);
});

it("shows hooks the operation, with the method's meta over the class's", async () => {
  const seen: unknown[] = [];
  const { api } = await connect(Client, { configure: (http) => seen.push(http.operation) });
  await api.at(Notes).withId(1);
  await api.at(Notes).listed();
  expect(seen).toEqual([
    { name: 'Notes.withId', method: 'GET', path: '/notes/{id}', meta: { scope: 'notes', cost: 5 } },
    { name: 'Notes.listed', method: 'GET', path: '/notes', meta: { scope: 'notes', cost: 1 } },
  ]);
});

it('rejects with what a hook throws, and never throws itself', async () => {
  const fault = new Error('mine');
  const { api } = await connect(Client, {
    configure: () => {
      throw fault;
    },
  });
  expect(await rejection(api.at(Notes).listed())).toBe(fault);
  await expect(new Notes().listed()).rejects.toThrow(
    'Make it with client.at(Notes), not with new.',
  );
});
