import { Client, HttpError } from '@ethel/core';
import { GraphQLEndpoint, GraphQLResponseError, RequestError, endpoint, get } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { parse } from 'graphql';
import { expect, it } from 'vitest';
import { serveBodies } from '../enumeration/paging/fixtures/collection.js';
import { serveYoga } from './fixtures/yoga.js';

const ECHO = 'query Echo($text: String!) { echo(text: $text) }';
const ADD = 'mutation Add { add(text: "x") { id } }';

/** What GraphQL Code Generator writes with `documentMode: 'string'`. */
class TypedString extends String {}

it.each([
  ['text', ECHO],
  ['a parsed document', parse(ECHO) as TypedDocumentNode<{ echo: string }, { text: string }>],
  ['a typed string', new TypedString(ECHO)],
])('runs a query given as %s, with its variables and its name', async (_, document) => {
  const { graph, received } = await serveYoga();
  const text = '"} é\n';
  expect(await graph.query(document as string, { text })).toEqual({ echo: text });
  expect(received).toMatchObject([{ operationName: 'Echo', variables: { text } }]);
});

it('runs the named one of several operations, and never guesses', async () => {
  const { graph, methods } = await serveYoga();
  const both = `${ECHO} ${ADD}`;
  expect(await graph.mutate(both, {}, { operationName: 'Add' })).toEqual({ add: { id: 25 } });
  await expect(graph.query(both)).rejects.toThrow(/several operations.*one of: Echo, Add\./);
  await expect(graph.query(both, {}, { operationName: 'Other' })).rejects.toThrow(
    /no single operation "Other"/,
  );
  expect(methods).toEqual(['POST']);
});

it.each([undefined, '', 'fragment F on Note { id }', {}, parse('type A { a: Int }')])(
  'refuses what is no operation, and sends nothing (%#)',
  async (document) => {
    const { graph, methods } = await serveYoga();
    await expect(graph.query(document as string)).rejects.toThrow(RequestError);
    expect(methods).toEqual([]);
  },
);

it('turns errors in a 200 into GraphQLResponseError, with the partial data', async () => {
  const { graph, methods } = await serveYoga();
  const error = await rejection(graph.query('{ echo(text: "a") broken also: broken }'));
  expect(error).toBeInstanceOf(GraphQLResponseError);
  expect(error).toMatchObject({
    code: 'ETHEL_GRAPHQL',
    message: expect.stringMatching(
      /GraphQL error at broken and 1 more: out of order \(POST .*\/graphql\)/,
    ),
    data: { echo: 'a', broken: null, also: null },
    errors: [{ path: ['broken'], extensions: { code: 'BROKEN' } }, { path: ['also'] }],
  });
  expect(methods).toHaveLength(1);
});

it("shows the server's reason for refusing a document or its variables", async () => {
  const { graph } = await serveYoga();
  await expect(graph.query('{ missing }')).rejects.toThrow(GraphQLResponseError);
  await expect(graph.query('{ missing }')).rejects.toThrow('Cannot query field "missing"');
  await expect(graph.query(ECHO, { text: 5 })).rejects.toThrow(
    'Variable "$text" got invalid value',
  );
});

it("gives an error response the result's errors, and keeps it an HttpError", async () => {
  const type = 'application/graphql-response+json';
  const { graph } = await serveYoga();
  const error = await rejection(graph.with({ headers: { accept: type } }).query('{ missing }'));
  expect(error).toBeInstanceOf(HttpError);
  expect(error).toMatchObject({ status: 400, errors: [{ locations: [{ line: 1, column: 3 }] }] });

  class Invalid extends HttpError {}
  const { url, requests } = await serve((_request, response) =>
    json(response, { errors: [{ message: 'no' }] }, 400, { 'content-type': type }),
  );
  const api = new Client({ baseUrl: url, errorClasses: { 400: Invalid } });
  await expect(api.at(GraphQLEndpoint).query('{ a }')).rejects.toMatchObject({
    name: 'Invalid',
    errors: [{ message: 'no' }],
  });
  expect(requests[0]!.headers.accept).toContain(type);
});

it('reads results that stray from the standard', async () => {
  const { things } = await serveBodies(
    { data: { a: 1 }, errors: [] },
    { data: null, errors: { message: 'lone' } },
    { ok: true },
  );
  const graph = things.at(GraphQLEndpoint);
  expect(await graph.query('{ a }')).toEqual({ a: 1 });
  await expect(graph.query('{ a }')).rejects.toMatchObject({ errors: [{ message: 'lone' }] });
  await expect(graph.query('{ a }')).rejects.toMatchObject({ code: 'ETHEL_DECODE' });
});

it.each([
  '{ echo(text: "a") }',
  '\uFEFF# mutation {\r\nquery { echo(text: "mutation { \\" }") }',
  'fragment mutation on Query { echo(text: """ } \\""" mutation { """) } query Q { ...mutation }',
])('retries the query %j', async (document) => {
  const { graph, methods } = await serveYoga(2);
  expect(await graph.query(document)).toHaveProperty('echo');
  expect(methods).toHaveLength(3);
});

it.each([
  ['mutate', ADD],
  ['query', ADD],
  ['query', `# query {\n${ADD}`],
  ['query', parse(ADD)],
] as const)('does not retry a mutation given to %s (%#)', async (method, document) => {
  const { graph, methods } = await serveYoga(1);
  await expect(graph[method](document)).rejects.toMatchObject({ status: 503 });
  expect(methods).toHaveLength(1);
});

it('sends the query of a @get method in the URL, and applies returns to its data', async () => {
  class Graph extends GraphQLEndpoint {
    @get({ returns: (data: { echo: string }) => data.echo })
    echo(text: string) {
      return this.query<string>(ECHO, { text });
    }
  }
  const { api, methods } = await serveYoga();
  expect(await api.at(Graph).echo('a&b')).toBe('a&b');
  expect(methods).toEqual(['GET']);
});

it('refuses a mutation in a @get method, and variables that JSON would lose', async () => {
  class Graph extends GraphQLEndpoint {
    @get() run(how: 'query' | 'mutate', document: string, variables = {}) {
      return this[how](document, variables);
    }
  }
  const { api, methods } = await serveYoga();
  for (const how of ['query', 'mutate'] as const)
    await expect(api.at(Graph).run(how, ADD)).rejects.toThrow('a mutation cannot be sent by GET');
  await expect(api.at(Graph).run('query', ECHO, { text: new Set() })).rejects.toThrow(
    '"text" is of type Set',
  );
  expect(methods).toEqual([]);
});

it('can be declared at another path', async () => {
  @endpoint('/v2/gql')
  class Graph extends GraphQLEndpoint {}
  const { things, urls } = await serveBodies({ data: {} });
  await things.at(Graph).query('{ a }');
  expect(urls()).toEqual(['/v2/gql']);
});

it('can read a subscription as server-sent events', async () => {
  const { graph } = await serveYoga();
  const events = graph.executeStream({
    method: 'POST',
    json: { query: 'subscription { count(to: 2) }' },
  });
  expect(await events.map(({ event, data }) => `${event} ${data}`).toArray()).toEqual([
    'next {"data":{"count":1}}',
    'next {"data":{"count":2}}',
    'complete ',
  ]);
});
