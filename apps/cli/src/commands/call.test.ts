import { execFile, spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { startSandbox } from '@ethel/example-github/sandbox';
import { json, serve } from '@ethel/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { bin, ethel, example, rpc, twoClients } from '../fixtures/ethel.js';

async function inSandbox() {
  const sandbox = await startSandbox();
  onTestFinished(sandbox.close);
  return (words: string[], input?: string) =>
    ethel(['call', example, ...words, '--env', 'sandbox'], {
      env: { ETHEL_SANDBOX_URL: sandbox.url },
      input,
    });
}

const PATIENCE = { timeout: 30_000 };

/** Starts the command in a real terminal, and gives a function that reads the screen. */
async function inTerminal(args: string[], redirection = '') {
  const socket = `ethel-call-${randomUUID()}`;
  const tmux = (...words: string[]) => promisify(execFile)('tmux', ['-L', socket, ...words]);
  const script = `unset NO_COLOR FORCE_COLOR; "$@" ${redirection}; sleep 60`;
  await tmux('new-session', '-d', 'sh', '-c', script, 'sh', process.execPath, bin, ...args);
  onTestFinished(async () => {
    await tmux('kill-server');
  });
  return async () => (await tmux('capture-pane', '-p', '-e')).stdout;
}

const readFile = (url: string) => [
  'call',
  twoClients,
  'Files.read',
  'name=x',
  '--export',
  'Sound',
  '--base-url',
  url,
];

test('creates from standard input, deletes, and reports the 404 with its body', async () => {
  const call = await inSandbox();
  const created = await call(['Gists.create', 'gist=@-'], '{"files":{"a.txt":{"content":"é"}}}');
  const { id, files } = JSON.parse(created.stdout);
  expect(files['a.txt'].content).toBe('é');
  expect(await call(['Gists.remove', `id=${id}`])).toEqual({
    code: 0,
    stdout: '',
    stderr: '204 No Content\n',
  });
  expect(await call(['Gists.withId', `id=${id}`])).toEqual({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/^error: Gists\.withId.*404[^]*"message": "Not Found"/),
  });
});

test.each([200, 403])(
  'shows the error in a %i response, but not the key that it repeats',
  async (status) => {
    const { url } = await serve(({ query }, response) =>
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify({ code: 100, given: `"${query.get('k')}"` })),
    );
    const { code, stderr } = await ethel(['call', rpc, 'Photos.info', '--base-url', url]);
    expect(code).toBe(1);
    expect(stderr).toMatch(/^error: Photos\.info: [^]*"code": 100/);
    expect(stderr).not.toContain('hunter2');
  },
);

test('streams an enumeration as NDJSON, up to a limit', async () => {
  const { stdout, stderr } = await (await inSandbox())(['PublicGists', '--limit', '120']);
  const ids = stdout
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line).id);
  expect(new Set(ids).size).toBe(120);
  expect(stderr).toBe('120 items from 2 requests\n');
});

test('ends quietly when its reader has seen enough of an endless enumeration', async () => {
  let page = 0;
  const { url } = await serve((_request, response) =>
    json(response, [{ id: ++page }], 200, {
      link: `<${url}/gists/public?page=${page + 1}>; rel="next"`,
    }),
  );
  const child = spawn(process.execPath, [bin, 'call', example, 'PublicGists', '--base-url', url]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
});

test('keeps large integers, and JSON strings as JSON', async () => {
  for (const body of ['9007199254740993', '"text"']) {
    const { url } = await serve((_request, response) =>
      response.writeHead(200, { 'content-type': 'application/json' }).end(body),
    );
    expect((await ethel(readFile(url))).stdout).toBe(`${body}\n`);
  }
});

test('control sequences are unchanged in a pipe, and escaped on a terminal', async () => {
  const body = 'a\u001b[2Jb\u009bc';
  const { url } = await serve((_request, response) =>
    response.writeHead(200, { 'content-type': 'text/plain' }).end(body),
  );
  expect((await ethel(readFile(url))).stdout).toBe(body);

  const screen = await inTerminal(readFile(url));
  await expect.poll(screen, PATIENCE).toContain('a\\u001b[2Jb\\u009bc');
});

test('JSON is coloured and escaped on a terminal', async () => {
  const { url } = await serve((_request, response) => json(response, { name: '\u009b2J' }));
  expect((await ethel(readFile(url))).stdout).toBe('{\n  "name": "\u009b2J"\n}\n');
  const screen = await inTerminal(readFile(url));
  await expect.poll(screen, PATIENCE).toContain('\u001b[32m"\\u009b2J"');
});

test('shows progress on the terminal while items go elsewhere', async () => {
  const { url } = await serve((request, response) => {
    // The second page never comes.
    if (request.query.has('page')) return;
    json(response, [{}, {}], 200, { link: `<${url}/gists/public?page=2>; rel="next"` });
  });
  const screen = await inTerminal(
    ['call', example, 'PublicGists', '--base-url', url],
    '>/dev/null',
  );
  await expect.poll(screen, PATIENCE).toContain('2 items from 1 request');
});

test('exits with 1 when the service drops the connection, and 2 for a missing input', async () => {
  const { url } = await serve((_request, response) => response.destroy());
  expect(await ethel(readFile(url))).toMatchObject({ code: 1, stdout: '' });
  expect(await ethel(readFile(url).filter((word) => word !== 'name=x'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No value was given for name.'),
  });
});

test('--help after an operation shows its fields, and needs no client', async () => {
  const { code, stdout } = await ethel([
    'call',
    example,
    'Gists.update',
    '--help',
    '--env',
    'sandbox',
  ]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Gists.update +PATCH \/gists\/\{id\}/);
  expect(stdout).toMatch(/Required:\n +id +string\n\nOptional:\n +description +string/);
  expect(stdout).toContain('await client.gists.update(id, changes);');
  expect((await ethel(['call', '--help'])).stdout).toContain('Usage: ethel call');
});

test('-H wins over hooks and auth, and -i prints the head with credentials masked', async () => {
  const { url, requests } = await serve((_request, response) =>
    response
      .writeHead(200, {
        'content-type': 'application/json',
        etag: '"1"',
        'set-cookie': 'id=hunter3',
      })
      .end('[]'),
  );
  const call = (...words: string[]) =>
    ethel(['call', example, 'Gists.mine', '--base-url', url, ...words], {
      env: { GITHUB_TOKEN: 'own' },
    });
  const { stdout } = await call(
    'perPage=2',
    '-i',
    '-H',
    'Accept: text/x',
    '-H',
    'x-a: 1',
    '-H',
    'X-A:2',
  );
  expect(stdout).toMatch(/^HTTP 200 OK\n(.+\n)*etag: "1"\nset-cookie: \*\*\*\n(.+\n)*\n\[\]\n$/);
  await call('-H', 'authorization: Bearer given');
  expect(requests).toMatchObject([
    {
      url: '/gists?per_page=2',
      headers: { accept: 'text/x', 'x-a': '1, 2', authorization: 'Bearer own' },
    },
    { headers: { authorization: 'Bearer given' } },
  ]);
  expect(await call('-H', 'hunter2')).toMatchObject({
    code: 2,
    stderr: expect.not.stringContaining('hunter2'),
  });
});
