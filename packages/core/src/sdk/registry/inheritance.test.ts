import { Client, Endpoint, decorate, endpoint, get, link, post } from '@ethel/core';
import { expect, it } from 'vitest';
import { connect } from '../client/fixtures/connect.js';

@endpoint('/base', { meta: { a: 1, b: 1 } })
class Base extends Endpoint {
  @get('{id}') read(_id) {
    return this.execute();
  }
  @link(() => Leaf) get leaf() {
    return this.at(Leaf);
  }
}

@endpoint('leaf', { under: () => Base })
class Leaf extends Endpoint {}

it('inherits the path, methods and links', async () => {
  class Same extends Base {}
  class Api extends Client {
    @link(() => Same) get same() {
      return this.at(Same);
    }
  }
  const { api } = await connect(class extends Api {});
  expect(await api.same.read(1)).toBe('GET /base/1');
  expect(api.endpointAt('/base/leaf')).toBeInstanceOf(Leaf);
});

it("moves inherited methods to a subclass's path, and merges meta", async () => {
  @endpoint('/moved', { meta: { b: 2 } })
  class Moved extends Base {}
  const { api } = await connect(Client, {
    configure: (http) => Object.assign(http.query, http.operation.meta),
  });
  expect(await api.at(Moved).read(1)).toBe('GET /moved/1?a=1&b=2');
  expect(await api.at(Base).read(1)).toBe('GET /base/1?a=1&b=1');
});

it('lets a subclass redeclare a method or wrap it, and leaves the base class alone', async () => {
  class Redeclared extends Base {
    @post('find/{id}') override read(_id) {
      return this.execute();
    }
  }
  class Wrapping extends Base {
    override read(id) {
      return super.read(`x${id}`);
    }
  }
  const Decorated = decorate(class extends Base {}, { read: post('plain/{id}') });
  const { api } = await connect();
  expect(
    await Promise.all(
      [Redeclared, Wrapping, Decorated, Base].map((Class) => api.at(Class).read(1)),
    ),
  ).toEqual(['POST /base/find/1', 'GET /base/x1', 'POST /base/plain/1', 'GET /base/1']);
});

it('takes in a declaration made after first use', async () => {
  class Late extends Base {}
  const { api } = await connect();
  expect(await api.at(Late).read(1)).toBe('GET /base/1');
  decorate(Late, endpoint('/late'));
  expect(await api.at(Late).read(1)).toBe('GET /late/1');
});
