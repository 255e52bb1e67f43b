import { json, serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import {
  answers,
  content,
  description,
  generate,
  inQuery,
  integer,
  list,
  object,
  text,
} from '../../openapi/fixtures/descriptions.js';
import { clientFor, clientOf, projectWith, typeCheck } from '../../openapi/fixtures/projects.js';

const ALL = ['1', '2', '3', '4', '5'].map((id) => ({ id }));
const things = list(object({ id: text }));
const flag = { type: 'boolean' };

interface Asked {
  method: string;
  query: Record<string, string>;
  body: any;
  headers: Record<string, unknown>;
}

interface Kind {
  verb?: string;
  operation: object;
  /** How many items come before the page that is asked for. */
  start(asked: Asked): unknown;
  body(page: typeof ALL, next: string | undefined): unknown;
  /** The method that enumerates, if it is not the operation's own. */
  member?: string;
}

const takes = (name: string, schema: object = text) => ({ parameters: [inQuery(name, schema)] });

const kinds: Record<string, Kind> = {
  lastItem: {
    operation: { ...takes('starting_after'), ...answers(object({ data: things, has_more: flag })) },
    start: ({ query }) => query.starting_after,
    body: (data, next) => ({ data, has_more: !!next }),
  },
  lastId: {
    operation: {
      ...takes('after'),
      ...answers(object({ data: things, has_more: flag, last_id: text })),
    },
    start: ({ query }) => query.after,
    body: (data, next) => ({ data, has_more: !!next, last_id: data.at(-1)?.id }),
  },
  offsets: {
    operation: {
      ...takes('startAt'),
      ...answers(object({ values: things, startAt: integer, total: integer })),
    },
    start: ({ query }) => query.startAt,
    body: (values) => ({ values, total: ALL.length }),
  },
  spring: {
    operation: {
      ...takes('page', integer),
      ...answers(object({ content: things, totalElements: integer, numberOfElements: integer })),
    },
    start: ({ query }) => Number(query.page) * 2,
    body: (content) => ({ content, totalElements: ALL.length }),
  },
  nested: {
    operation: {
      ...takes('continue'),
      ...answers(object({ items: things, metadata: object({ continue: text }) })),
    },
    start: ({ query }) => query.continue,
    body: (items, next) => ({ items, metadata: { continue: next ?? '' } }),
  },
  echoed: {
    operation: {
      ...takes('marker'),
      ...answers(object({ entries: things, marker: text, next_marker: text })),
    },
    start: ({ query }) => query.marker,
    body: (entries, next) => ({ entries, marker: '', next_marker: next }),
  },
  wrapped: {
    operation: {
      ...takes('offset', integer),
      ...answers(object({ albums: object({ items: things, total: integer }) })),
    },
    start: ({ query }) => query.offset,
    body: (items) => ({ albums: { items, total: ALL.length } }),
  },
  posted: {
    verb: 'post',
    operation: { ...takes('nextToken'), ...answers(object({ channels: things, nextToken: text })) },
    start: ({ query }) => query.nextToken,
    body: (channels, nextToken) => ({ channels, nextToken }),
  },
  inBody: {
    verb: 'post',
    operation: {
      ...takes('ExclusiveStartKey'),
      requestBody: content(object({ ExclusiveStartKey: object({ id: text }) })),
      ...answers(
        object({ Items: things, Failures: things, LastEvaluatedKey: object({ id: text }) }),
      ),
    },
    start: ({ body }) => body.ExclusiveStartKey?.id,
    body: (Items, id) => ({ Items, LastEvaluatedKey: id && { id } }),
  },
  autorest: {
    verb: 'post',
    operation: {
      'x-ms-pageable': { nextLinkName: '@odata.nextLink' },
      ...answers(object({ value: things, '@odata.nextLink': text })),
    },
    start: ({ method, query }) => (method === 'GET' ? query.from : 0),
    body: (value, next) => ({ value, '@odata.nextLink': next && `/autorest?from=${next}` }),
  },
  speakeasy: {
    operation: {
      'x-speakeasy-pagination': {
        type: 'cursor',
        inputs: [{ name: 'since', in: 'parameters', type: 'cursor' }],
        outputs: { nextCursor: '$.rows[-1].id' },
      },
      ...takes('since'),
      ...answers(object({ rows: things, others: things })),
    },
    start: ({ query }) => query.since,
    body: (rows) => ({ rows }),
  },
  fern: {
    operation: {
      'x-fern-pagination': {
        cursor: '$request.at',
        next_cursor: '$response.onward',
        results: '$response.rows',
      },
      ...takes('at'),
      ...answers(object({ rows: things, onward: text })),
    },
    start: ({ query }) => query.at,
    body: (rows, next) => ({ rows, onward: next }),
  },
  steered: {
    operation: {
      'x-ethel-paging': {
        by: 'offset',
        in: 'header',
        param: 'x-from',
        first: 1,
        items: 'a.b',
        total: '$response.header.x-total',
      },
      ...answers(object({ a: object({ b: things }) })),
    },
    start: ({ headers }) => Number(headers['x-from']) - 1,
    body: (b) => ({ a: { b } }),
  },
  // These two show what the other operations with a `cursor` look like.
  shown: {
    operation: {
      ...takes('cursor'),
      ...answers(object({ rows: things, meta: object({ next_cursor: text }) })),
    },
    start: ({ query }) => query.cursor,
    body: (rows, next_cursor) => ({ rows, meta: { next_cursor } }),
  },
  more: {
    member: 'showComments',
    operation: {
      operationId: 'show',
      'x-ethel-name': 'show',
      ...takes('cursor'),
      ...answers(object({ file: text, comments: things, next_cursor: text })),
    },
    start: ({ query }) => query.cursor,
    body: (comments, next_cursor) => ({ file: 'a', comments, next_cursor }),
  },
  undescribed: {
    operation: { ...takes('cursor'), ...answers(object({ ok: flag })) },
    start: ({ query }) => query.cursor,
    body: (whatever, next_cursor) => ({ ok: true, whatever, meta: { next_cursor } }),
  },
};

test('each kind of paging compiles, and gives every item once', async () => {
  const paths = Object.entries(kinds).map(([name, { verb = 'get', operation }]) => [
    `/${name}`,
    { [verb]: { operationId: `list_${name}`, 'x-ethel-name': 'list', ...operation } },
  ]);
  const sdk = await generate(description(Object.fromEntries(paths)));
  const usage = Object.entries(kinds)
    .filter(([name]) => name !== 'undescribed')
    .map(
      ([name, { member = 'list' }]) =>
        `for await (const item of shop.${name}.${member}()) item.id?.trim();`,
    );
  const files = {
    'usage.ts': `import Shop from './sdk/index.js';\nconst shop = new Shop();\n${usage.join('\n')}`,
  };
  expect(await typeCheck(await projectWith({ sdk }, files))).toBe('');

  const { url } = await serve(({ method, url, query, body, headers }, response) => {
    const kind = kinds[/\w+/.exec(url)![0]]!;
    const asked = {
      method,
      headers,
      query: Object.fromEntries(query),
      body: JSON.parse(body || '{}'),
    };
    const start = Number(kind.start(asked) ?? 0);
    const next = start + 2 < ALL.length ? String(start + 2) : undefined;
    json(response, kind.body(ALL.slice(start, start + 2), next), 200, { 'x-total': '5' });
  });
  const client = await clientOf(sdk, { baseUrl: url });
  for (const [name, { member = 'list' }] of Object.entries(kinds))
    expect.soft(await client[name][member]().toArray(), name).toEqual(ALL);
  expect(await client.more.show()).toMatchObject({ file: 'a' });
  expect(sdk.notes.find(({ message }) => message.includes('in part'))?.places).toEqual([
    'GET /undescribed',
  ]);
});

test('a page without the list that the description promises is an error', async () => {
  const { url } = await serve((_, response) => json(response, { status: 'try later' }));
  const page = object({ channels: things, next_cursor: text }, { required: ['channels'] });
  const client = await clientFor(
    description({ '/channels': { get: { ...takes('cursor'), ...answers(page) } } }),
    url,
  );
  await expect(client.channels.list().toArray()).rejects.toThrow('"channels" is undefined');
});

test('a call that may change something, or that is told not to page, is sent at once', async () => {
  const { url, requests } = await serve((_, response) => json(response, { rows: [] }));
  const paged = {
    'x-ethel-name': 'run',
    ...takes('cursor'),
    ...answers(object({ rows: things, next_cursor: text })),
  };
  const client = await clientFor(
    description({
      '/statements': { post: { operationId: 'executeStatement', ...paged } },
      '/rows': { get: { ...paged, 'x-ethel-paging': false } },
    }),
    url,
  );
  await client.statements.run();
  await client.rows.run();
  expect(requests).toHaveLength(2);
});

test.each([
  [true, 'it must be false, or an object'],
  [{ by: 'token' }, '"by" must be link, cursor, page or offset'],
  [{ by: 'page', sizeparam: 'n' }, 'no option "sizeparam". Did you mean sizeParam?'],
  [{ by: 'page', size: 0 }, '"size" must be a whole number, 1 or more'],
  [{ by: 'cursor', param: 'at' }, 'needs "param", and either "next" or "nextItem"'],
  [{ by: 'offset', in: 'json' }, 'the request has no such body'],
])('x-ethel-paging: %j is refused', async (paging, message) => {
  const generating = generate(description({ '/a': { get: { 'x-ethel-paging': paging } } }));
  await expect(generating).rejects.toThrow(`x-ethel-paging of GET /a: `);
  await expect(generating).rejects.toThrow(message);
});
