import { json, serve } from '@ethel/test-support';
import { describe, expect, test } from 'vitest';
import {
  answers,
  content,
  description,
  inQuery,
  integer,
  list,
  object,
  text,
} from '../openapi/fixtures/descriptions.js';
import { clientFor } from '../openapi/fixtures/projects.js';

test('path variables arrive whatever the description calls them', async () => {
  const { url, requests } = await serve();
  const both = { get: answers(list(text)), post: {} };
  const client = await clientFor(
    description({
      '/a/{client}/{at}/{constructor}/b': both,
      '/a/{client}/{at}/{constructor}/b/{class}/{user-id}/{2nd}/{query}/c': both,
      '/d/{id}/e/{id}': { get: {} },
      '/files/{path+}': { get: {} },
      '/with/{from}...{to}.json?full=1': { get: {} },
    }),
    `${url}/v1`,
  );
  await client.a.b('1', '2', '3').c('4', '5', '6', 'x/y').list();
  await client.d.getE('1', '2');
  await client.files.get('a b/c');
  await client.withEndpoint.get('1', '2');
  expect(requests.map((request) => request.url)).toEqual([
    '/v1/a/1/2/3/b/4/5/6/x%2Fy/c',
    '/v1/d/1/e/2',
    '/v1/files/a%20b/c',
    '/v1/with/1...2.json?full=1',
  ]);
});

test('each query style is written as OpenAPI says, and absent values are left out', async () => {
  const { url, requests } = await serve();
  const point = object({ x: integer, y: integer });
  const parameters = [
    inQuery('repeat', list(text)),
    inQuery('comma', list(text), { explode: false }),
    inQuery('space', list(text), { style: 'spaceDelimited' }),
    inQuery('pipe-s', list(text), { style: 'pipeDelimited' }),
    inQuery('deep', point, { style: 'deepObject' }),
    inQuery('spread', point),
    inQuery('flat', point, { explode: false }),
    { name: 'json', in: 'query', ...content(point) },
  ];
  const client = await clientFor(description({ '/a': { get: { parameters } } }), url);
  const [ab, xy] = [['a', 'b'], { x: 1, y: 2 }];
  await client.a.get({
    repeat: ab,
    comma: ab,
    space: ab,
    'pipe-s': ab,
    deep: xy,
    spread: xy,
    flat: xy,
    json: xy,
  });
  await client.a.get();
  expect(requests.map((request) => decodeURIComponent(request.url))).toEqual([
    '/a?repeat=a&repeat=b&comma=a,b&space=a b&pipe-s=a|b&deep[x]=1&deep[y]=2&x=1&y=2&flat=x,1,y,2&json={"x":1,"y":2}',
    '/a',
  ]);
});

test('Swagger lists are comma-separated unless they say otherwise', async () => {
  const { url, requests } = await serve();
  const parameters = [undefined, 'multi', 'tsv'].map((collectionFormat, n) => ({
    name: `p${n}`,
    in: 'query',
    ...list(text),
    collectionFormat,
  }));
  const client = await clientFor({ swagger: '2.0', paths: { '/a': { get: { parameters } } } }, url);
  await client.a.get({ p0: ['a', 'b'], p1: ['a', 'b'], p2: ['a', 'b'] });
  expect(decodeURIComponent(requests[0]!.url)).toBe('/a?p0=a,b&p1=a&p1=b&p2=a\tb');
});

test('bodies and headers are sent in their media types', async () => {
  const { url, requests } = await serve();
  const fields = object({ name: text });
  const takes = (schema: object, type: string, parameters?: object[]) => ({
    post: { requestBody: content(schema, type), parameters },
  });
  const client = await clientFor(
    description({
      '/a': takes(fields, 'application/merge-patch+json', [
        { name: 'If-Match', in: 'header', schema: text },
      ]),
      '/b': takes(fields, 'application/x-www-form-urlencoded'),
      '/c': takes(fields, 'multipart/form-data'),
      '/d': takes(text, 'text/csv'),
    }),
    url,
  );
  await client.a.create({ name: 'x' }, { 'If-Match': 'v1' });
  await client.b.create({ name: 'x' });
  await client.c.create({ name: 'x' });
  await client.d.create('x,y');
  expect(
    requests.map(({ headers, body }) => [headers['content-type']?.split(';')[0], body]),
  ).toEqual([
    ['application/merge-patch+json', '{"name":"x"}'],
    ['application/x-www-form-urlencoded', 'name=x'],
    ['multipart/form-data', expect.stringContaining('name="name"\r\n\r\nx')],
    ['text/csv', 'x,y'],
  ]);
  expect(requests[0]?.headers['if-match']).toBe('v1');
});

test('responses are asked for and read in their media types', async () => {
  const bodies: Record<string, string> = {
    'text/csv': 'a,b',
    'image/png': 'PNG',
    'text/event-stream': 'data: hi\n\n',
    'application/x-ndjson': '1\n2\n',
  };
  const { url } = await serve(({ headers: { accept = '' } }, response) =>
    response.setHeader('content-type', accept).end(bodies[accept]),
  );
  const paths = Object.keys(bodies).map((type, n) => [`/${'abcd'[n]}`, { get: answers({}, type) }]);
  const client = await clientFor(description(Object.fromEntries(paths)), url);
  expect(await client.a.get()).toBe('a,b');
  expect(await client.b.get()).toEqual(new TextEncoder().encode('PNG'));
  expect(await client.c.get().toArray()).toMatchObject([{ data: 'hi' }]);
  expect(await client.d.get().toArray()).toEqual([1, 2]);
});

describe('auth', () => {
  const secured = (securitySchemes: object) =>
    description(
      { '/a': { get: {} }, '/open': { get: { security: [] } } },
      { components: { securitySchemes } },
    );

  test('sends each credential where its scheme says, but not to an open operation', async () => {
    const { url, requests } = await serve();
    const schemes = {
      login: { type: 'http', scheme: 'Basic' },
      app_id: { type: 'apiKey', in: 'query', name: 'app' },
      timeout: { type: 'apiKey', in: 'header', name: 'X-Key' },
      session: { type: 'apiKey', in: 'cookie', name: 'sid' },
    };
    const client = await clientFor(secured(schemes), url, {
      username: 'u',
      password: 'p',
      appId: '1',
      timeoutKey: '2',
      session: '3',
    });
    await client.a.get();
    await client.open.get();
    expect(
      requests.map(({ url, headers }) => [
        url,
        headers.authorization,
        headers['x-key'],
        headers.cookie,
      ]),
    ).toEqual([
      ['/a?app=1', `Basic ${btoa('u:p')}`, '2', 'sid=3'],
      ['/open', undefined, undefined, undefined],
    ]);
  });

  test('gets a token by the client-credentials grant', async () => {
    const { url, requests } = await serve((_, response) =>
      json(response, { access_token: 'fresh', token_type: 'bearer' }),
    );
    const flows = { clientCredentials: { tokenUrl: `${url}/token` } };
    const client = await clientFor(secured({ oauth: { type: 'oauth2', flows } }), url, {
      clientId: 'id',
      clientSecret: 'secret',
    });
    await client.a.get();
    expect(requests.map((request) => request.url)).toEqual(['/token', '/a']);
    expect(requests[1]?.headers.authorization).toBe('Bearer fresh');
  });
});
