import { GraphQLEndpoint, GraphQLResponseError, byConnection, get, post } from '@ethel/core';
import { parse } from 'graphql';
import { expect, it } from 'vitest';
import { collect, range, untilFailure } from '../enumeration/paging/fixtures/collection.js';
import { serveYoga } from './fixtures/yoga.js';

const notesWith = (selection: string) => `
  query Notes($name: String!, $first: Int, $after: String) {
    user(name: $name) { notes(first: $first, after: $after) { ${selection} } }
  }`;
const NOTES = notesWith('nodes { id } pageInfo { hasNextPage endCursor }');
const paging = byConnection({ path: 'user.notes' });
const user = Object.freeze({ name: 'sandbox-user' });
const all = range(0, 25).map((id) => ({ id }));

it.each([
  ['nodes', NOTES],
  ['edges', parse(notesWith('edges { node { id } } pageInfo { hasNextPage endCursor }'))],
  ["edges' cursors", notesWith('edges { cursor node { id } } pageInfo { hasNextPage }')],
])('enumerates a connection by its %s', async (_, document) => {
  const { graph, received } = await serveYoga(1);
  expect(await graph.enumerateQuery(document, user, paging).toArray()).toEqual(all);
  expect(received.map(({ variables }) => variables!.after)).toEqual([undefined, '10', '20']);
});

it('asks for no more than is needed, under the names that are given', async () => {
  const { graph, received } = await serveYoga();
  const document = NOTES.replaceAll('$after', '$at').replaceAll('$first', '$n');
  const named = byConnection({ path: 'user.notes', variable: 'at', sizeParam: 'n', size: 8 });
  expect(await graph.enumerateQuery(document, user, named).take(11).toArray()).toEqual(
    all.slice(0, 11),
  );
  expect(received.map(({ variables }) => variables)).toEqual([
    { ...user, n: 8 },
    { ...user, n: 3, at: '8' },
  ]);
});

it("takes the executing method's paging, verb and returns, and resumes", async () => {
  const options = { paging, returns: ({ id }: { id: number }) => id };
  class Graph extends GraphQLEndpoint {
    @post(options) posted() {
      return this.enumerateQuery<number>(NOTES, user);
    }
    @get(options) cached() {
      return this.enumerateQuery<number>(NOTES, user);
    }
  }
  const { api, methods } = await serveYoga();
  const [first] = await collect(api.at(Graph).posted().pages());
  expect(await api.at(Graph).cached().resume(first!.cursor).toArray()).toEqual(range(10, 25));
  expect(methods).toEqual(['POST', 'POST', 'POST', 'GET', 'GET']);
});

it.each([
  [NOTES, 'nobody', /the connection "user\.notes" is undefined/],
  [notesWith('nodes { id }'), user.name, /Select pageInfo \{ hasNextPage endCursor \}/],
  [notesWith('pageInfo { hasNextPage }'), user.name, /neither nodes nor edges/],
  [
    notesWith('nodes { id } pageInfo { hasNextPage }'),
    user.name,
    /there is more, but the next cursor is undefined/,
  ],
  [NOTES.replace(/, \$?after: \$?\w+/g, ''), user.name, /the same page twice/],
])('says what is wrong with a connection (%#)', async (document, name, message) => {
  const { graph } = await serveYoga();
  const { error } = await untilFailure(graph.enumerateQuery(document, { name }, paging));
  expect(error).toMatchObject({ code: 'ETHEL_PAGING', message: expect.stringMatching(message) });
});

it('fails on a page that has errors', async () => {
  const { graph } = await serveYoga();
  const document = NOTES.replace('user(', 'broken user(');
  await expect(graph.enumerateQuery(document, user, paging).count()).rejects.toThrow(
    GraphQLResponseError,
  );
});
