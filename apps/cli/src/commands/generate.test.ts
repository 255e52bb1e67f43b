import { mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ethel } from '../fixtures/ethel.js';

const SHOP = `openapi: 3.1.0
info: { title: Shop API }
servers: [{ url: 'http://127.0.0.1:1' }]
paths:
  /orders: { get: { tags: [orders], parameters: [{ name: "se\\e[2Jssion", in: nowhere }] } }
  /users: { get: { tags: [users] } }
  /stock: { get: { tags: [stock] } }
`;

async function project() {
  const cwd = await mkdtemp(join(tmpdir(), 'ethel-generate-'));
  onTestFinished(() => rm(cwd, { recursive: true, force: true }));
  await writeFile(join(cwd, 'shop.yaml'), SHOP);
  return { cwd, generate: (...args: string[]) => ethel(['generate', ...args], { cwd }) };
}

test('writes the SDK, and says what it could not express', async () => {
  const { cwd, generate } = await project();
  const run = await generate(
    'shop.yaml',
    '-o',
    'sdk',
    '--name',
    'Store',
    '--tag',
    'orders',
    '--tag',
    'users',
  );
  expect(run).toMatchObject({ code: 0, stdout: '' });
  expect(run.stderr).toContain('Wrote Store to sdk: 2 operations in 4 files.');
  expect(run.stderr).toContain('GET /orders (se\\u001b[2Jssion)');
  expect(await readdir(join(cwd, 'sdk/endpoints'))).toEqual(['orders.ts', 'users.ts']);
});

test('overwrites only with --force', async () => {
  const { cwd, generate } = await project();
  await writeFile(join(cwd, 'client.ts'), 'mine');
  expect(await generate('shop.yaml', '-o', '.')).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--force'),
  });
  expect(await readFile(join(cwd, 'client.ts'), 'utf8')).toBe('mine');
  expect((await generate('shop.yaml', '-o', '.', '--force')).code).toBe(0);
  expect(await readFile(join(cwd, 'client.ts'), 'utf8')).toContain('export default class Shop');
});

test.each([
  [['missing.yaml', '-o', 'sdk'], 'Cannot read missing.yaml: no such file.'],
  [['shop.yaml'], '--output'],
])('wrong use exits 2 and writes nothing: %j', async (args, message) => {
  const { cwd, generate } = await project();
  expect(await generate(...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
  expect(await readdir(cwd)).toEqual(['shop.yaml']);
});
