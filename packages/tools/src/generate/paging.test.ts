import { json, serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import {
  answers,
  codeOf,
  content,
  description,
  generate,
  inQuery,
  integer,
  list,
  object,
  text,
} from '../openapi/fixtures/descriptions.js';
import { clientFor } from '../openapi/fixtures/projects.js';

const ALL = ['a', 'b', 'c', 'd', 'e'];
const items = list(text);

interface Scheme {
  parameters: object[];
  response: object;
  start(query: URLSearchParams): number;
  body(page: string[], next: number | undefined): unknown;
  link?: boolean;
}

const number = (name: string) => (query: URLSearchParams) => Number(query.get(name));

const schemes: Record<string, Scheme> = {
  'a Link header': {
    parameters: [],
    response: { ...content(items), headers: { Link: {} } },
    start: number('from'),
    body: (page) => page,
    link: true,
  },
  'a URL in the body': {
    parameters: [],
    response: content(object({ data: items, links: object({ next: text }) })),
    start: number('from'),
    body: (data, next) => ({ data, links: { next: next && `/things?from=${next}` } }),
  },
  'a URL in a wrapper that the response extends': {
    parameters: [],
    response: content({
      allOf: [
        object({ data: list({}), links: object({}) }),
        object({ data: items, links: object({ next: text }) }),
      ],
    }),
    start: number('from'),
    body: (data, next) => ({ data, links: { next: next && `/things?from=${next}` } }),
  },
  'a cursor': {
    parameters: [inQuery('pageToken', text)],
    response: content(object({ things: items, nextPageToken: text })),
    start: number('pageToken'),
    body: (things, next) => ({ things, nextPageToken: next?.toString() }),
  },
  'pages from one': {
    parameters: [inQuery('page', integer), inQuery('per_page', { ...integer, maximum: 2 })],
    response: content(object({ things: items, total_count: integer })),
    start: (query) => (Number(query.get('page') ?? 1) - 1) * 2,
    body: (things) => ({ things, total_count: ALL.length }),
  },
  'pages from zero': {
    parameters: [inQuery('pageNumber', { ...integer, default: 0 })],
    response: content(items),
    start: (query) => Number(query.get('pageNumber')) * 2,
    body: (page) => page,
  },
  'an offset': {
    parameters: [inQuery('skip', integer)],
    response: content(items),
    start: number('skip'),
    body: (page) => page,
  },
};

test.each(Object.entries(schemes))('enumerates by %s', async (_, scheme) => {
  const { url, requests } = await serve(({ query }, response) => {
    const start = scheme.start(query);
    const next = start + 2 < ALL.length ? start + 2 : undefined;
    const headers: Record<string, string> =
      scheme.link && next ? { link: `</things?from=${next}>; rel="next"` } : {};
    json(response, scheme.body(ALL.slice(start, start + 2), next), 200, headers);
  });
  const get = {
    parameters: [...scheme.parameters, inQuery('color', text)],
    responses: { 200: scheme.response },
  };
  const client = await clientFor(description({ '/things': { get } }), url);
  expect(await client.things.list({ color: 'red' }).toArray()).toEqual(ALL);
  expect(requests[0]?.query.get('color')).toBe('red');
});

test('a Link header alone does not make a list within an object paged', async () => {
  const response = { ...content(object({ name: text, options: items })), headers: { Link: {} } };
  const sdk = await generate(description({ '/field': { get: { responses: { 200: response } } } }));
  expect(codeOf(sdk, 'endpoints/field.ts')).not.toContain('enumerate');
});

test.each([
  [
    'a body that is more than its list',
    inQuery('page', integer),
    object({ state: text, checks: items }),
  ],
  ['a cursor that the response does not give', inQuery('cursor', text), items],
  ['a page that is no number', inQuery('page', text), items],
])('does not guess at %s', async (_, parameter, body) => {
  const sdk = await generate(
    description({ '/things': { get: { parameters: [parameter], ...answers(body) } } }),
  );
  expect(codeOf(sdk, 'endpoints/things.ts')).toContain('this.execute<');
  expect(sdk.notes).toContainEqual({
    message: expect.stringContaining('paging'),
    places: ['GET /things'],
  });
});
