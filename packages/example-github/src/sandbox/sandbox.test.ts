import { once } from 'node:events';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { freshSandbox } from '../fixtures/sandbox.js';
import { startSandbox } from './index.js';

/** Talks to a fresh sandbox with plain `fetch`, so that these tests do not lean on the SDK. */
async function connect() {
  const { url, token } = await freshSandbox();
  async function send(
    line: string,
    body?: unknown,
    headers: Record<string, string> = { authorization: `Bearer ${token}` },
  ) {
    const [method, path] = line.split(' ');
    const text = typeof body === 'string' ? body : JSON.stringify(body);
    const response = await fetch(url + path, { method, headers, body: text });
    const answer = await response.text();
    return {
      status: response.status,
      headers: response.headers,
      data: answer && JSON.parse(answer),
    };
  }
  return { url, token, send };
}

const GIST = '/gists/aa5a315d';

describe('paging', () => {
  test.each([
    ['', 30],
    ['?per_page=7', 7],
    ['?per_page=1000', 100],
    ['?per_page=0&page=junk', 30],
    ['?per_page=100&page=4', 26],
    ['?per_page=100&page=5', 0],
  ])('/gists/public%s has %i gists', async (query, length) => {
    const { send } = await connect();
    expect((await send(`GET /gists/public${query}`)).data).toHaveLength(length);
  });

  test('links name the pages that exist, and keep the query', async () => {
    const { url, send } = await connect();
    const path = '/gists/public?since=2025-01-01&per_page=100&page=';
    const linksOf = async (page: number) => (await send(`GET ${path}${page}`)).headers.get('link');
    const links = (pages: Record<string, number>) =>
      Object.entries(pages)
        .map(([relation, page]) => `<${url}${path}${page}>; rel="${relation}"`)
        .join(', ');
    expect(await linksOf(1)).toBe(links({ next: 2, last: 4 }));
    expect(await linksOf(2)).toBe(links({ next: 3, last: 4, first: 1, prev: 1 }));
    expect(await linksOf(4)).toBe(links({ first: 1, prev: 3 }));
    expect((await send(`GET ${GIST}/comments`)).headers.has('link')).toBe(false);
  });

  test('lists are newest first, and leave out the content of files', async () => {
    const { data } = await (await connect()).send('GET /gists/public');
    const times = data.map((gist: any) => gist.updated_at as string);
    expect(times).toEqual(times.toSorted().reverse());
    expect(Object.keys(data[0].files['hello.ts'])).not.toContain('content');
  });
});

describe('access', () => {
  test.each([
    'POST /gists',
    'GET /gists/starred',
    `PATCH ${GIST}`,
    `DELETE ${GIST}`,
    `POST ${GIST}/comments`,
    `PATCH ${GIST}/comments/1`,
    `DELETE ${GIST}/comments/1`,
    `POST ${GIST}/forks`,
    `GET ${GIST}/star`,
    `PUT ${GIST}/star`,
    `DELETE ${GIST}/star`,
    'POST /graphql',
  ])('%s needs a token', async (line) => {
    expect(await (await connect()).send(line, undefined, {})).toMatchObject({
      status: 401,
      data: { message: 'Requires authentication', status: '401' },
    });
  });

  test('a wrong token is refused even where none is needed', async () => {
    const { send, token } = await connect();
    const as = (authorization: string) => send(`GET ${GIST}`, undefined, { authorization });
    expect(await as('Bearer x')).toMatchObject({
      status: 401,
      data: { message: 'Bad credentials' },
    });
    expect((await as(`token ${token}`)).status).toBe(200);
  });

  test('a request with no user agent is refused', async () => {
    const [response] = await once(get((await connect()).url + GIST), 'response');
    expect(response.resume().statusCode).toBe(403);
  });

  test('anonymous callers list public gists, and read a secret one by its id', async () => {
    const { send } = await connect();
    const secret = (await send('POST /gists', { files: { a: { content: 'a' } } })).data;
    const listed = (await send('GET /gists', undefined, {})).data;
    expect(listed).toEqual((await send('GET /gists/public')).data);
    expect(listed.map((gist: any) => gist.id)).not.toContain(secret.id);
    expect((await send(`GET /gists/${secret.id}`, undefined, {})).data).toEqual(secret);
  });

  test("other people's gists and comments cannot be changed", async () => {
    const { send } = await connect();
    const theirs = (await send('GET /users/Tiny-Tools/gists')).data.find(
      (gist: any) => gist.comments === 3,
    );
    const path = `/gists/${theirs.id}`;
    const comments = (await send(`GET ${path}/comments`)).data;
    const { id } = comments.find((comment: any) => comment.user.login !== 'sandbox-user');
    for (const target of [path, `${path}/comments/${id}`]) {
      expect((await send(`PATCH ${target}`, { description: 'x', body: 'x' })).status).toBe(404);
      expect((await send(`DELETE ${target}`)).status).toBe(404);
    }
    expect((await send(`GET ${path}/comments`)).data).toEqual(comments);
  });
});

describe('statuses', () => {
  test.each([
    'GET /nowhere',
    'GET /gists/none',
    'GET /gists/none/comments',
    'PUT /gists/none/star',
    `GET ${GIST}/comments/0`,
    `GET ${GIST}/0123abcd`,
    'GET /users/nobody/gists',
  ])('%s is a 404', async (line) => {
    const answer = await (await connect()).send(line);
    expect(answer).toMatchObject({ status: 404, data: { message: 'Not Found' } });
  });

  test.each([
    ['POST /gists', {}, 'files', 'missing_field'],
    ['POST /gists', { files: {} }, 'files', 'missing_field'],
    ['POST /gists', { files: { a: { content: '' } } }, 'files.a.content', 'missing_field'],
    ['POST /gists', { files: { a: { content: 'a' } }, public: 1 }, 'public', 'invalid'],
    ['POST /gists', { files: { 'a/b': { content: 'a' } } }, 'files.a/b', 'invalid'],
    [`PATCH ${GIST}`, { files: { 'hello.ts': null } }, 'files', 'missing_field'],
    [`PATCH ${GIST}`, { files: { a: { filename: 'b' } } }, 'files', 'missing_field'],
    [
      `PATCH ${GIST}`,
      { files: { a: { content: 'a', filename: 'hello.ts' } } },
      'files',
      'already_exists',
    ],
    [`POST ${GIST}/comments`, { body: '' }, 'body', 'missing_field'],
    [`POST ${GIST}/forks`, undefined, 'forks', 'unprocessable'],
    ['GET /gists/public?since=yesterday', undefined, 'since', 'invalid'],
  ])('%s with %j is a 422 that changes nothing', async (line, body, field, code) => {
    const { send } = await connect();
    const before = (await send('GET /gists')).data;
    expect(await send(line, body)).toMatchObject({
      status: 422,
      data: { errors: [{ field, code }] },
    });
    expect((await send('GET /gists')).data).toEqual(before);
  });

  test.each([
    ['{"files":', 'Problems parsing JSON'],
    ['[]', 'Body should be a JSON object'],
  ])('the body %s is a 400', async (body, message) => {
    const answer = await (await connect()).send('POST /gists', body);
    expect(answer).toMatchObject({ status: 400, data: { message } });
  });

  test('creating is a 201 with a location, and deleting a 204', async () => {
    const { send } = await connect();
    const { status, headers, data } = await send('POST /gists', {
      files: { a: { content: 'a' } },
      public: 'true',
    });
    expect([status, headers.get('location'), data.public]).toEqual([201, data.url, true]);
    expect(await send(`DELETE /gists/${data.id}`)).toMatchObject({ status: 204, data: '' });
  });

  test('an ETag gets a 304 until the gist changes', async () => {
    const { send } = await connect();
    const headers = { 'if-none-match': (await send(`GET ${GIST}`)).headers.get('etag')! };
    const unchanged = await send(`GET ${GIST}`, undefined, headers);
    expect([unchanged.status, unchanged.headers.get('access-control-allow-origin')]).toEqual([
      304,
      '*',
    ]);
    await send(`PATCH ${GIST}`, { description: 'Changed' });
    expect((await send(`GET ${GIST}`, undefined, headers)).status).toBe(200);
  });
});

test('a preflight needs no token, and allows only headers that GitHub allows', async () => {
  const { status, headers } = await (
    await connect()
  ).send('OPTIONS /gists', undefined, {
    origin: 'http://127.0.0.1:1',
    'access-control-request-method': 'POST',
    'access-control-request-headers': 'authorization,x-custom',
  });
  expect([status, headers.get('access-control-allow-origin')]).toEqual([204, '*']);
  expect(headers.get('access-control-allow-headers')).toMatch(/authorization/i);
  expect(headers.get('access-control-allow-headers')).not.toMatch(/x-custom/i);
});

test('sandboxes share no changes', async () => {
  const [one, other] = [await connect(), await connect()];
  expect((await one.send(`DELETE ${GIST}`)).status).toBe(204);
  expect((await other.send(`GET ${GIST}`)).status).toBe(200);
});

test('a port is held until the sandbox is closed', async () => {
  const first = await freshSandbox();
  const port = Number(new URL(first.url).port);
  await expect(startSandbox({ port })).rejects.toMatchObject({ code: 'EADDRINUSE' });
  await first.close();
  const second = await startSandbox({ port });
  await second.close();
  expect(second.url).toBe(first.url);
});
