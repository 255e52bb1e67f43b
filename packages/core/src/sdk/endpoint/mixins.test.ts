import { Client, Endpoint, asEndpoint, asEnumerating, byLink, endpoint, get } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { connect, tagged } from '../client/fixtures/connect.js';

class Model {
  static kind = 'model';
  #secret = 'kept';
  get secret() {
    return this.#secret;
  }
}

it('makes any class an endpoint, which keeps all that it had', async () => {
  @endpoint('/users/{id}')
  class User extends asEndpoint(Model) {
    id!: number;
    @get() read() {
      return this.execute({ query: { s: this.secret } });
    }
  }
  const { api } = await connect();
  const user = api.at(User, { id: 1 });
  expect(user).toBeInstanceOf(Model);
  expect(User.kind).toBe('model');
  expect(user.client).toBe(api);
  expect(await user.with(tagged('t')).read()).toBe('GET /users/1?s=kept t');
  expect(await user.at('keys').get()).toBe('GET /users/1/keys');
  expect('execute' in new Model()).toBe(false);
});

it("keeps the base class's configure", async () => {
  class Versioned {
    configure(http) {
      http.query.v = 2;
    }
  }
  class Things extends asEndpoint(Versioned) {
    @get('things') list() {
      return this.execute();
    }
  }
  expect(await (await connect()).api.at(Things).list()).toBe('GET /things?v=2');
});

@endpoint('/numbers')
class Declared extends Endpoint {
  secret = 'kept';
}

it.each([Model, Declared])('makes $name enumerate', async (Base) => {
  @endpoint('/numbers', { paging: byLink() })
  class Numbers extends asEnumerating(Base)<number> {}
  const { url } = await serve(({ query }, response) =>
    query.has('page')
      ? json(response, [3])
      : json(response, [1, 2], 200, { link: '<?page=2>; rel=next' }),
  );
  const numbers = new Client({ baseUrl: url }).at(Numbers);
  expect(await numbers.map((n) => n * 2).toArray()).toEqual([2, 4, 6]);
  expect(await numbers.with({ retry: 0 }).count()).toBe(3);
  expect(numbers.secret).toBe('kept');
});
