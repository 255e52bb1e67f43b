import { Client, Endpoint, RequestError, endpoint, get, link } from '@ethel/core';
import { expect, it } from 'vitest';
import { connect } from '../client/fixtures/connect.js';

@endpoint('/repos/{owner}/{repo}')
class Repo extends Endpoint {
  owner!: string;
  repo!: string;
  label = 'of the repository';
}

@endpoint('issues/{number}', { under: () => Repo })
class Issue extends Endpoint {
  owner!: string;
  repo!: string;
  number?: number;
  label?: string;
  @get() read() {
    return this.execute();
  }
  @get('comments/{id}/{number}/{part}') comment(_id, _part) {
    return this.execute();
  }
}

it('hands down path variables, and no other fields', async () => {
  const { api } = await connect();
  const issue = api.at(Repo, { owner: 'o', repo: 'r' }).at(Issue, { number: 0 });
  expect(await issue.read()).toBe('GET /repos/o/r/issues/0');
  expect(issue.label).toBeUndefined();
  expect(issue.client).toBe(api);
  expect(await issue.at('events').get()).toBe('GET /repos/o/r/issues/0/events');
});

it("fills the class's variables from fields, and the others from arguments in order", async () => {
  const issue = (await connect()).api.at(Issue, { owner: 'o', repo: 'r', number: 1 });
  expect(await issue.comment(8, 9)).toBe('GET /repos/o/r/issues/1/comments/8/1/9');
  issue.number = 2;
  expect(await issue.read()).toBe('GET /repos/o/r/issues/2');
});

it('hands down first, then runs configureDerived, then sets the fields', async () => {
  const seen: unknown[] = [];
  class Parent extends Repo {
    override configureDerived(child) {
      seen.push(child.owner, child.number);
      Object.assign(child, { repo: 'hook', number: 1 });
    }
  }
  const parent = (await connect()).api.at(Parent, { owner: 'o', repo: 'r' });
  expect(await parent.at(Issue, { number: 2 }).read()).toBe('GET /repos/o/hook/issues/2');
  expect(seen).toEqual(['o', undefined]);
});

it("hands down a client's fields, but not its links, and configures only its own children", async () => {
  const children: unknown[] = [];
  class Owned extends Client {
    owner = 'me';
    @link(() => Repo) get repo() {
      return this.at(Repo);
    }
    override configureDerived(child) {
      children.push(child.constructor);
    }
  }
  const { repo } = (await connect(Owned)).api;
  expect(repo).toMatchObject({ owner: 'me', repo: undefined });
  repo.at(Issue);
  expect(children).toEqual([Repo]);
});

it('lets field initialisers use at and client', async () => {
  @endpoint('/early')
  class Early extends Endpoint {
    owner = this.client;
    status = this.at('status');
  }
  const { api } = await connect();
  expect(api.at(Early).owner).toBe(api);
  expect(await api.at(Early).status.get()).toBe('GET /early/status');
});

it('leaves authors the names get, delete, send, path and options', async () => {
  @endpoint('/files/{path}')
  class File extends Endpoint {
    path!: string;
    options = { query: { raw: true } };
    @get() get() {
      return this.send();
    }
    send() {
      return this.execute(this.options);
    }
  }
  expect(await (await connect()).api.at(File, { path: 'a' }).get()).toBe('GET /files/a?raw=true');
  expect(Object.getOwnPropertyNames(Endpoint.prototype).sort().join(' ')).toBe(
    'at client configure configureDerived constructor enumerate execute executeRaw executeStream with',
  );
});

it('says where a missing value should come from', async () => {
  const { api } = await connect();
  await expect(api.at(Issue, { owner: 'o', number: 1 }).read()).rejects.toThrow(
    'Issue.read: path variable {repo} is undefined (GET /repos/{owner}/{repo}/issues/{number}). Give repo to at().',
  );
  const issue = api.at(Issue, { owner: 'o', repo: 'r', number: 1 });
  await expect(issue.comment(1, undefined)).rejects.toThrow('Pass it as argument 2.');
});

it.each([undefined, 42, Date, Client])(
  'refuses to derive what is not an endpoint class: %#',
  async (target) => {
    const { api } = await connect();
    expect(() => api.at(target as never)).toThrow(RequestError);
  },
);

it('refuses fields that are no object', async () => {
  const { api } = await connect();
  expect(() => api.at(Issue, 'abc' as never)).toThrow(/at\(\) takes .* an object/);
  expect(() => api.at('a/{id}', 42 as never)).toThrow(/at\(\) takes .* an object/);
});
