import { Endpoint, del, endpoint, get, put } from '@ethel/core';
import { expect, it } from 'vitest';
import { connect } from '../client/fixtures/connect.js';

@endpoint('/projects/{id}')
class Project extends Endpoint {
  id = 'P';
  @del('tasks/{id}') removeTask(_id) {
    return this.execute();
  }
  @del('tasks/{id}') minified(_e) {
    return this.execute();
  }
  @del('tasks/{id}') passedOn(id) {
    return this.execute({ params: { id } });
  }
  @del('tasks/{id}') withDefault(_id, query = Object.create(null)) {
    return this.execute({ query });
  }
  @del('tasks/{id}') takenApart(_id, { force } = { force: true }) {
    return this.execute({ query: { force } });
  }
  @del('/tasks/{id}') absolute(_id) {
    return this.execute();
  }
  @del('/tasks/{id}') absolutePassedOn(id) {
    return this.execute({ params: { id } });
  }
  @put('aliases/{id}') alias(name) {
    return this.execute({ query: { name } });
  }
}

it.each(['removeTask', 'minified', 'passedOn', 'withDefault', 'takenApart', 'absolute'])(
  "refuses an argument for a variable that is the class's: %s",
  async (name) => {
    const { api, requests } = await connect();
    await expect(api.at(Project)[name]('T')).rejects.toThrow(
      /\{id\} comes from the endpoint's field, so argument 1 would not be sent.*another name/,
    );
    expect(requests).toEqual([]);
  },
);

it("lets a method name the class's variable where that is meant", async () => {
  const project = (await connect()).api.at(Project);
  expect(await project.alias('x')).toBe('PUT /projects/P/aliases/P?name=x');
  expect(await project.absolutePassedOn('T')).toBe('DELETE /tasks/T');
});

@endpoint('/')
class Posts extends Endpoint {
  owner = 'me';
  @del('{owner}/{id}') remove(_id, reason?) {
    return this.execute({ query: { reason } });
  }
  @get('{id}/{owner}') short(_e) {
    return this.execute();
  }
  @get('{owner}/{id}') named(_owner, _id) {
    return this.execute();
  }
  @get('{owner}/{id}') positional(_who, _which) {
    return this.execute();
  }
}

it('takes a variable from a field when the parameters leave it out, as the types do', async () => {
  const posts = (await connect()).api.at(Posts);
  expect(await posts.remove(7, 'spam')).toBe('DELETE /me/7?reason=spam');
  expect(await posts.short(7)).toBe('GET /7/me');
  expect(await posts.named('you', 7)).toBe('GET /you/7');
  expect(await posts.positional('you', 7)).toBe('GET /you/7');
});

it('names the method that an override has left undeclared', async () => {
  class Careless extends Posts {
    override remove() {
      return this.execute();
    }
  }
  await expect((await connect()).api.at(Careless).remove()).rejects.toThrow(
    'An override of Posts.remove has no verb or path of its own: decorate it again, or call super.',
  );
});
