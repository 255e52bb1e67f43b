import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { promisify } from 'node:util';
import { startSandbox } from '@ethel/example-github/sandbox';
import { json, serve } from '@ethel/test-support';
import { expect, onTestFinished, test } from 'vitest';
import { bin, ethel, example, twoClients } from '../fixtures/ethel.js';

async function inSandbox() {
  const sandbox = await startSandbox();
  onTestFinished(sandbox.close);
  return (words: string[], input?: string) =>
    ethel(['call', example, ...words, '--env', 'sandbox'], {
      env: { ETHEL_SANDBOX_URL: sandbox.url },
      input,
    });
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

  const tmux = (...args: string[]) =>
    promisify(execFile)('tmux', ['-L', `ethel-call-${process.pid}`, ...args]);
  await tmux(
    'new-session',
    '-d',
    'sh',
    '-c',
    '"$@"; sleep 60',
    'sh',
    process.execPath,
    bin,
    ...readFile(url),
  );
  onTestFinished(async () => void (await tmux('kill-server')));
  await expect
    .poll(async () => (await tmux('capture-pane', '-p')).stdout, { timeout: 30_000 })
    .toContain('a\\u001b[2Jb\\u009bc');
});

test('exits with 1 when the service drops the connection, and 2 for a missing input', async () => {
  const { url } = await serve((_request, response) => response.destroy());
  expect(await ethel(readFile(url))).toMatchObject({ code: 1, stdout: '' });
  expect(await ethel(readFile(url).filter((word) => word !== 'name=x'))).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('No value was given for name.'),
  });
});
