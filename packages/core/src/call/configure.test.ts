import { setImmediate as turn } from 'node:timers/promises';
import { Client, Endpoint, endpoint, get, post } from '@ethel/core';
import { expect, it } from 'vitest';
import { connect } from '../sdk/client/fixtures/connect.js';

it.each(['synchronous', 'async'])('runs %s hooks in order, the later winning', async (kind) => {
  const seen: string[] = [];
  const step = (name) => (http) => {
    const run = () => {
      seen.push(`${name} saw ${http.query.by} ${http.headers.get('X-Tag')}`);
      http.query.by = name;
      http.headers.set('X-TAG', name);
    };
    return kind === 'async' ? turn().then(run) : run();
  };
  const fields = (name) => ({ query: { by: name }, headers: { 'x-tag': name } });
  class Api extends Client {
    override configure(http) {
      return step('client')(http);
    }
  }
  class Things extends Endpoint {
    override configure(http) {
      return step('endpoint')(http);
    }
    @get('things') list() {
      return this.execute(step('execute'));
    }
  }
  const { api } = await connect(Api, { ...fields('options'), configure: step('configure') });
  const things = api.at('').configured(step('configured')).at(Things);
  expect(await things.with(fields('with')).list()).toBe('GET /things?by=with with');
  expect(seen).toEqual([
    'configure saw options options',
    'client saw configure configure',
    'configured saw client client',
    'endpoint saw configured configured',
    'execute saw endpoint endpoint',
  ]);
});

@endpoint('/{tenant}/things')
class Things extends Endpoint {
  tenant?: string;
  hook?: (http) => void;
  override configure(http) {
    this.hook?.(http);
  }
  @post('{id}') send(_id, input?) {
    return this.execute(input);
  }
}

it("sets the method's verb and path after the client's hooks, and before the endpoint's", async () => {
  const change = (http) => void Object.assign(http, { method: 'PUT', path: `${http.path}.json` });
  const { api } = await connect(Client, { configure: change });
  expect(await api.at(Things, { tenant: 't' }).send(1)).toBe('POST /t/things/1');
  expect(await api.at(Things, { tenant: 't', hook: change }).send(1)).toBe('PUT /t/things/1.json');
});

it('lets params fill or override any variable', async () => {
  const { api } = await connect(Client, { configure: (http) => (http.params.tenant = 'usual') });
  expect(await api.at(Things).send(1)).toBe('POST /usual/things/1');
  const things = api.at(Things, { tenant: 't' });
  expect(await things.send(1)).toBe('POST /t/things/1');
  expect(await things.send(1, { params: { tenant: 'u', id: 2 } })).toBe('POST /u/things/2');
  expect(await things.send(1, { path: 'other' })).toBe('POST /t/things/other');
  expect(await things.send(1, { path: '/other' })).toBe('POST /other');
});

it('lets a later step remove a header or a parameter, and replace a body', async () => {
  const { api, requests } = await connect(Client, { query: { a: 1 }, headers: { 'x-tag': 't' } });
  const things = api.at(Things, { tenant: 't', hook: (http) => (http.json = {}) });
  const input = { query: { a: undefined }, headers: { 'X-Tag': null }, form: { b: 2 } };
  expect(await things.send(1, input)).toBe('POST /t/things/1');
  expect(requests[0]!.body).toBe('b=2');
});

it("starts each call afresh from the client's options", async () => {
  const { api } = await connect(Client, { query: { tags: ['a'] } });
  const changed = api.at('x').get((http) => {
    (http.query.tags as string[]).push('b');
    http.headers.set('x-tag', 't');
  });
  expect(await changed).toBe('GET /x?tags=a&tags=b t');
  expect(await api.at('x').get()).toBe('GET /x?tags=a');
});

it.each([
  [{ data: {} }, '"data" is no part of a request'],
  [{ timeout: 5 }, 'the rest goes to with()'],
  ['users', 'the request is given as a string'],
  [42, 'the request is given as a number'],
  [{ query: 'a=1' }, 'query must be an object'],
  [{ read: 'blob' }, 'read is "blob"'],
  [{ path: 42 }, 'path is 42'],
])('refuses the input %j', async (input, message) => {
  const { api, requests } = await connect();
  await expect(api.at('x').post(input as never)).rejects.toMatchObject({
    name: 'RequestError',
    message: expect.stringContaining(message),
  });
  expect(requests).toEqual([]);
});
