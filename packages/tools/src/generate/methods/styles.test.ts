import { serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import {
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

const FORM = 'application/x-www-form-urlencoded';
const rgb = object({ R: integer, G: integer, B: integer });
const schemas = [text, list(text), rgb];
const values = ['blue', ['blue', 'black', 'brown'], { R: 100, G: 200, B: 150 }];

/** The specification's style examples: a string, a list and an object, each named `color`. */
const TABLE: [place: string, style: string, explode: boolean, ...sent: (string | undefined)[]][] = [
  ['path', 'matrix', false, ';color=blue', ';color=blue,black,brown', ';color=R,100,G,200,B,150'],
  [
    'path',
    'matrix',
    true,
    ';color=blue',
    ';color=blue;color=black;color=brown',
    ';R=100;G=200;B=150',
  ],
  ['path', 'label', false, '.blue', '.blue,black,brown', '.R,100,G,200,B,150'],
  ['path', 'label', true, '.blue', '.blue.black.brown', '.R=100.G=200.B=150'],
  ['path', 'simple', false, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['path', 'simple', true, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['header', 'simple', false, 'blue', 'blue,black,brown', 'R,100,G,200,B,150'],
  ['header', 'simple', true, 'blue', 'blue,black,brown', 'R=100,G=200,B=150'],
  ['query', 'form', false, 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  ['query', 'form', true, 'color=blue', 'color=blue&color=black&color=brown', 'R=100&G=200&B=150'],
  [
    'query',
    'spaceDelimited',
    false,
    undefined,
    'color=blue%20black%20brown',
    'color=R%20100%20G%20200%20B%20150',
  ],
  [
    'query',
    'pipeDelimited',
    false,
    undefined,
    'color=blue%7Cblack%7Cbrown',
    'color=R%7C100%7CG%7C200%7CB%7C150',
  ],
  [
    'query',
    'deepObject',
    true,
    undefined,
    undefined,
    'color%5BR%5D=100&color%5BG%5D=200&color%5BB%5D=150',
  ],
  ['cookie', 'cookie', false, 'color=blue', 'color=blue,black,brown', 'color=R,100,G,200,B,150'],
  [
    'cookie',
    'cookie',
    true,
    'color=blue',
    'color=blue; color=black; color=brown',
    'R=100; G=200; B=150',
  ],
];

test("every row of the specification's table of styles compiles and is sent as it shows", async () => {
  const rows = TABLE.flatMap(([place, style, explode, ...sent]) =>
    sent.flatMap((expected, kind) => (expected ? { place, style, explode, kind, expected } : [])),
  );
  const paths = rows.map(({ place, style, explode, kind }, n) => [
    `/row${n}${place === 'path' ? '/{color}' : ''}`,
    {
      put: {
        'x-ethel-name': 'send',
        parameters: [{ name: 'color', in: place, style, explode, schema: schemas[kind] }],
      },
    },
  ]);
  const sdk = await generate(description(Object.fromEntries(paths)));
  const { url, requests } = await serve();
  const client = await clientOf(sdk, { baseUrl: url });
  const calls = rows.map(({ place, kind }) =>
    place === 'path' ? values[kind] : { color: values[kind] },
  );
  for (const [n, argument] of calls.entries()) await client[`row${n}`].send(argument);
  expect(
    requests.map(
      ({ url, headers }) => headers.color ?? headers.cookie ?? url.replace(/^\/row\d+./, ''),
    ),
  ).toEqual(rows.map(({ expected }) => expected));

  const usage = calls.map((argument, n) => `await shop.row${n}.send(${JSON.stringify(argument)});`);
  const files = {
    'usage.ts': `import Shop from './sdk/index.js';\nconst shop = new Shop();\n${usage.join('\n')}`,
  };
  expect(await typeCheck(await projectWith({ sdk }, files))).toBe('');
});

test('a separator within a value is encoded, and reserved characters only where they must be', async () => {
  const { url, requests } = await serve();
  const parameters = [
    { name: 'ids', in: 'path', schema: list(text) },
    inQuery('tags', list(text), { explode: false }),
    inQuery('file', text, { allowReserved: true }),
    { name: 'session', in: 'cookie', schema: text },
  ];
  const client = await clientFor(description({ '/a/{ids}': { get: { parameters } } }), url, {
    headers: { cookie: 'kept=1' },
  });
  await client.a.get(
    ['x,y', 'a/b'],
    { tags: ['x,y', 'z'], file: 'a/b:c,d&e+f#g' },
    { session: 'a; b=c' },
  );
  await client.a.get(['x']);
  expect(requests.map(({ url, headers }) => [url, headers.cookie])).toEqual([
    ['/a/x%2Cy,a%2Fb?tags=x%2Cy,z&file=a/b:c,d%26e%2Bf%23g', 'session=a%3B%20b%3Dc'],
    ['/a/x', 'kept=1'],
  ]);
  await expect(async () => client.a.get([undefined])).rejects.toThrow('cannot be sent');
});

test('the fields of a form follow their encoding', async () => {
  const { url, requests } = await serve();
  const form = (properties: object, encoding: object) => ({
    requestBody: { content: { [FORM]: { schema: object(properties), encoding } } },
  });
  const deep = { style: 'deepObject', explode: true };
  const client = await clientFor(
    description({
      '/a': {
        post: {
          parameters: [inQuery('expand', list(text), deep)],
          ...form(
            { kinds: list(text), items: list(object({ tags: list(text) })) },
            { kinds: deep },
          ),
        },
      },
      '/b': {
        post: form(
          { ids: list(text), address: rgb, color: rgb, all: list(text), plain: list(text) },
          {
            ids: { explode: false },
            color: { style: 'form' },
            all: { contentType: 'application/json' },
          },
        ),
      },
    }),
    url,
  );
  await client.a.create(
    { kinds: ['card'], items: [{ tags: ['x'] }], note: null },
    { expand: ['a'] },
  );
  const ab = ['a', 'b'];
  await client.b.create({ ids: ab, address: { R: 1 }, color: { G: 2 }, all: ab, plain: ab });
  expect(requests.map(({ url, body }) => decodeURIComponent(`${url} ${body}`))).toEqual([
    '/a?expand[0]=a kinds[0]=card&items[0][tags][0]=x&note=',
    '/b ids=a,b&address={"R":1}&G=2&all=["a","b"]&plain=a&plain=b',
  ]);
});

test('parts have their content types, and files are typed as files', async () => {
  const schema = object({
    photo: { ...text, contentMediaType: 'image/png' },
    file: text,
    meta: rgb,
    notes: text,
    ids: list(text),
  });
  const encoding = {
    meta: { contentType: 'application/vnd.meta+json' },
    notes: { contentType: 'text/markdown' },
    ids: { explode: false },
  };
  const post = { requestBody: { content: { 'multipart/form-data': { schema, encoding } } } };
  const sdk = await generate(description({ '/photos': { post } }, { openapi: '3.1.0' }));
  const usage = `import Shop from './sdk/index.js';
await new Shop().photos.create({ photo: new Blob([]), file: new Blob([]), notes: 'x' });`;
  expect(await typeCheck(await projectWith({ sdk }, { 'usage.ts': usage }))).toBe('');

  const { url, requests } = await serve();
  const client = await clientOf(sdk, { baseUrl: url });
  await client.photos.create({
    photo: new Blob(['PNG']),
    meta: { R: 1 },
    notes: '# Hi',
    ids: ['a', 'b'],
  });
  const parts = requests[0]!.body.split(/--ethel-\d+/).slice(1, -1);
  expect(
    parts.map((part) =>
      part
        .replace(/.*form-data; /s, '')
        .trim()
        .replace(/\s+/g, ' '),
    ),
  ).toEqual([
    'name="photo"; filename="blob" Content-Type: image/png PNG',
    'name="meta" Content-Type: application/vnd.meta+json {"R":1}',
    'name="notes" Content-Type: text/markdown # Hi',
    'name="ids" a,b',
  ]);
});

test('a required parameter with one value is filled in, and arguments keep one order', async () => {
  const { url, requests } = await serve();
  const parameters = [
    { name: 'If-Match', in: 'header', required: true, schema: text },
    { name: 'X-Target', in: 'header', required: true, schema: { ...text, enum: ['Db.Put'] } },
    inQuery('api-version', text, { required: true }),
    inQuery('format', { const: 'full' }, { required: true }),
    inQuery('dry', { type: 'boolean', enum: [true] }),
  ];
  const client = await clientFor(
    description(
      { '/a': { post: { parameters, requestBody: content(rgb) } } },
      { info: { title: 'Shop', version: '2024-01-01' } },
    ),
    url,
  );
  await client.a.create({ R: 1 }, undefined, { 'If-Match': 'v1' });
  expect(requests[0]).toMatchObject({
    url: '/a?api-version=2024-01-01&format=full',
    headers: { 'x-target': 'Db.Put', 'if-match': 'v1' },
    body: '{"R":1}',
  });
});

test('a patch is sent in the media type that fits it, and parameters of media types are kept', async () => {
  const { url, requests } = await serve();
  const schema = { type: 'object' };
  const patches = {
    'application/json-patch+json': { schema },
    'application/merge-patch+json': { schema },
  };
  const versioned = content(rgb, 'application/json; charset=latin1; version=2');
  const client = await clientFor(
    description({
      '/a': { patch: { requestBody: { content: patches } } },
      '/b': { post: { requestBody: versioned, responses: { 200: versioned } } },
    }),
    url,
  );
  await client.a.update({ size: 1 });
  await client.a.update([{ op: 'remove', path: '/size' }]);
  await client.b.create({});
  expect(requests.map(({ headers }) => headers['content-type'])).toEqual([
    'application/merge-patch+json',
    'application/json-patch+json',
    'application/json; version=2',
  ]);
  expect(requests[2]?.headers.accept).toBe('application/json; version=2');
});

test('OpenAPI 3.2: QUERY, other verbs, a whole query and shared media types', async () => {
  const { url, requests } = await serve();
  const whole = {
    name: 'all',
    in: 'querystring',
    ...content(object({ q: text, color: rgb }), FORM),
  };
  const shared = { content: { 'application/json': { $ref: '#/components/mediaTypes/Color' } } };
  const sdk = await generate(
    description(
      {
        '/a': {
          query: { 'x-ethel-name': 'find', requestBody: shared },
          additionalOperations: { PURGE: { 'x-ethel-name': 'purge', parameters: [whole] } },
        },
      },
      { openapi: '3.2.0', components: { mediaTypes: { Color: { schema: rgb } } } },
    ),
  );
  expect(sdk.files.map(({ code }) => code).join()).toContain('R?: number');
  // Node's own server refuses QUERY before version 22.
  const sent: string[] = [];
  const middleware = [
    (request: any, next: any) => (sent.push(request.method), next({ ...request, method: 'POST' })),
  ];
  const client = await clientOf(sdk, { baseUrl: url, middleware });
  await client.a.find({ R: 1 });
  await client.a.purge({ q: 'x', color: { R: 1 } });
  expect(
    requests.map(({ url, body }, n) => `${sent[n]} ${decodeURIComponent(url)} ${body}`),
  ).toEqual(['QUERY /a {"R":1}', 'PURGE /a?q=x&color={"R":1} ']);
});

test('a body on a GET gets a note only if it has fields', async () => {
  const empty = content(object({}, { additionalProperties: false }), FORM);
  const { notes } = await generate(
    description({
      '/a': { get: { requestBody: empty } },
      '/b': { get: { requestBody: content(rgb) } },
    }),
  );
  expect(notes.find(({ message }) => message.includes('GET'))?.places).toEqual(['GET /b']);
});
