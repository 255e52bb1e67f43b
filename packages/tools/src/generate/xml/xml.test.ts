import { serve } from '@ethel/test-support';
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
  ref,
  text,
} from '../../openapi/fixtures/descriptions.js';
import { clientOf, projectWith, typeCheck } from '../../openapi/fixtures/projects.js';

const xml = (schema: object, about: object) => ({ allOf: [schema, { xml: about }] });
const schemas = {
  Thing: object({
    id: xml(integer, { attribute: true }),
    Name: xml(text, { name: 'name' }),
    size: { type: 'number' },
    count: integer,
    big: { type: 'integer', format: 'int64' },
    on: { type: 'boolean' },
    tags: list(text),
    flat: xml(list(text), { wrapped: false }),
    parts: xml(list(ref('Thing')), { wrapped: true }),
    labels: { type: 'object', additionalProperties: integer },
  }),
  Page: object({
    LastEvaluatedTime: text,
    Things: list(xml(ref('Thing'), { name: 'Thing' })),
    NextToken: text,
  }),
  Input: object({
    NextToken: text,
    Filters: list(object({ Name: text, Values: list(xml(text, { name: 'Value' })) })),
    Ids: xml(list(xml(text, { name: 'Id' })), { wrapped: false }),
    Labels: { type: 'object', additionalProperties: text },
  }),
};
const page = answers(ref('Page'), 'text/xml');
const action = [
  inQuery('Action', { enum: ['ListThings'] }, { required: true }),
  inQuery('Version', { enum: ['1'] }, { required: true }),
];
const named = (name: string) => ({ 'x-ethel-name': name, operationId: name });
const paths = {
  '/things': {
    get: {
      ...named('list'),
      parameters: [
        inQuery('NextToken', text, { description: 'Pagination token' }),
        inQuery('next-token', text),
      ],
      ...page,
    },
  },
  '/actions#Action=ListThings': {
    get: {
      ...named('listByGet'),
      parameters: [...action, inQuery('NextToken', text), inQuery('Ids', list(text))],
      ...page,
    },
    post: {
      ...named('listByPost'),
      parameters: [...action, inQuery('NextToken', text)],
      requestBody: content(ref('Input'), 'text/xml'),
      ...page,
    },
  },
};
const generated = () => generate(description(paths, { components: { schemas } }));

async function service() {
  const state = { pages: [] as string[], asked: [] as string[] };
  const server = await serve((request, response) => {
    state.asked.push(decodeURIComponent(`${request.method} ${request.url} ${request.body}`).trim());
    response.setHeader('content-type', 'text/xml').end(state.pages.shift());
  });
  const client = await clientOf(await generated(), { baseUrl: server.url });
  const give = (...pages: string[]) => Object.assign(state, { pages, asked: [] });
  const read = (...pages: string[]) => give(...pages) && client.things.list().toArray();
  return { client, state, give, read };
}

const enveloped = (inner: string) =>
  `<ListResponse xmlns="urn:a"><ListResult>${inner}</ListResult><ResponseMetadata><Id>1</Id></ResponseMetadata></ListResponse>`;
const withThing = (inner: string) => enveloped(`<Things><Thing>${inner}</Thing></Things>`);

test('the SDK compiles, and one without XML has no file for it', async () => {
  expect(await typeCheck(await projectWith({ sdk: await generated() }))).toBe('');
  const plain = await generate(description({ '/things': { get: answers(list(text)) } }));
  expect(plain.files.filter(({ path }) => path.includes('xml'))).toEqual([]);
});

test('pages of XML give items of the declared types', async () => {
  const { read, state } = await service();
  const values: [string, object][] = [
    [
      '<name> 007 &lt;&#233;&#x1F600;&amp;lt;<![CDATA[<a>&amp;]]><!-- c --></name>',
      { Name: ' 007 <é😀&lt;<a>&amp;' },
    ],
    [
      '<name/><size>-1.5e2</size><count/><on>false</on><new>1</new>',
      { Name: '', size: -150, on: false },
    ],
    ['<a:name xmlns:a="urn:a">x\r\ny</a:name><count xsi:nil="true"/>', { Name: 'x\ny' }],
    ['<tags><member>1</member></tags><flat>1</flat>', { tags: ['1'], flat: ['1'] }],
    ['<big>9007199254740993</big>', { big: 9007199254740993n }],
    ['<tags>1</tags><flat/>', { tags: ['1'], flat: [''] }],
    ['<tags>1</tags><tags>2</tags>', { tags: ['1', '2'] }],
    ['<tags>\n</tags><parts/>', { tags: [], parts: [] }],
    [`<parts><part id='2' a="/>"/></parts>`, { parts: [{ id: 2 }] }],
    ['<labels><entry><key>a b</key><value>1</value></entry></labels>', { labels: { 'a b': 1 } }],
    ['<labels><a>1</a><b>2</b></labels>', { labels: { a: 1, b: 2 } }],
  ];
  for (const [inner, item] of values) expect(await read(withThing(inner))).toStrictEqual([item]);
  expect(
    await read(
      '\ufeff<?xml version="1.0"?><Page><Thing id="1"/><NextToken>a&amp;b</NextToken></Page>',
      enveloped('<Things/><NextToken>c</NextToken>'),
      enveloped('<Things><Thing id="2"/><Thing id="3"/></Things><NextToken/>'),
    ),
  ).toEqual([{ id: 1 }, { id: 2 }, { id: 3 }]);
  expect(state.asked).toEqual([
    'GET /things',
    'GET /things?next-token=a&b',
    'GET /things?next-token=c',
  ]);
  expect(await read(enveloped(''))).toEqual([]);
});

test('a page that does not fit is an error', async () => {
  const { read } = await service();
  const pages: [string, string][] = [
    ['', 'not one element'],
    ['{"Things":[]}', 'not one element'],
    ['<html><body>Sign in</body></html>', 'it is <html>'],
    ['<Error><Code>Slow</Code></Error>', 'it is <Error>'],
    ['<Response><Errors><Error/></Errors></Response>', 'it has <Errors>'],
    ['<Status><Code>1</Code></Status>', 'none of the fields'],
    ['<Page><Things><Thing/>', 'ends inside <Things>'],
    ['<Page><Things></Page>', 'closes another'],
    ['<!DOCTYPE a [<!ENTITY b "c">]><Page/>', 'cannot be read'],
    [enveloped('<Others><Thing/></Others>'), 'it has <Others>'],
    [enveloped('<Things/><nextToken>a</nextToken>'), 'may lead to another page'],
    [withThing('<other>1</other>'), "none of an item's fields"],
    [withThing('<name>&nbsp;</name>'), 'no known entity'],
    [withThing('<name>a</name><name>b</name>'), 'comes 2 times'],
    [withThing('<name><b/></name>'), 'holds elements'],
    [withThing('<size>0x10</size>'), 'not a number'],
    [withThing('<count>9007199254740993</count>'), 'holds exactly'],
    [withThing('<on>yes</on>'), 'not true or false'],
  ];
  for (const [body, problem] of pages)
    await expect(read(body)).rejects.toMatchObject({
      name: 'PagingError',
      message: expect.stringContaining(problem),
    });
});

test('an action sends dotted names, and its body as a form', async () => {
  const { client, give, state } = await service();
  give(enveloped('<Things/><NextToken>n</NextToken>'), enveloped(''), enveloped(''));
  await client.actions.listByPost({ Filters: [{ Name: 'a', Values: ['b', 'c'] }] }).toArray();
  await client.actions.listByGet({ Ids: ['x', 'y'] }).toArray();
  const form =
    'Action=ListThings&Version=1&Filters.member.1.Name=a&Filters.member.1.Values.Value.1=b&Filters.member.1.Values.Value.2=c';
  expect(state.asked).toEqual([
    `POST /actions ${form}`,
    `POST /actions ${form}&NextToken=n`,
    'GET /actions?Action=ListThings&Version=1&Id.1=x&Id.2=y',
  ]);
  expect(() => client.actions.listByPost({ Labels: { a: 'b' } })).toThrow('Labels as a map');
});
