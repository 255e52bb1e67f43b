import { readdir, readFile, symlink } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { description, folderWith, generate } from '../openapi/fixtures/descriptions.js';
import { writeSdk } from './index.js';

const shop = () => generate(description({ '/orders': { get: {} } }));

test('one existing file stops all writing', async () => {
  const folder = await folderWith({ 'index.ts': 'mine' });
  await expect(writeSdk(await shop(), folder)).rejects.toThrow(/already has index.ts.*--force/);
  expect(await readdir(folder)).toEqual(['index.ts']);
  expect(await readFile(join(folder, 'index.ts'), 'utf8')).toBe('mine');
});

test('force overwrites the files of the SDK, and no others', async () => {
  const folder = await folderWith({ 'client.ts': 'mine', 'endpoints/own.ts': 'mine' });
  await writeSdk(await shop(), folder, { force: true });
  expect(await readFile(join(folder, 'client.ts'), 'utf8')).toContain('class Shop');
  expect(await readFile(join(folder, 'endpoints/own.ts'), 'utf8')).toBe('mine');
});

test('nothing is written through a link', async () => {
  const outside = await folderWith({ 'kept.ts': 'mine' });
  const [withFile, withFolder] = [await folderWith(), await folderWith()];
  await symlink(join(outside, 'kept.ts'), join(withFile, 'client.ts'));
  await symlink(outside, join(withFolder, 'endpoints'));
  await writeSdk(await shop(), withFile, { force: true });
  await expect(writeSdk(await shop(), withFolder, { force: true })).rejects.toThrow('a link');
  expect(await readdir(outside)).toEqual(['kept.ts']);
  expect(await readFile(join(outside, 'kept.ts'), 'utf8')).toBe('mine');
});

test('a file in the place of the folder is refused', async () => {
  const file = join(await folderWith({ sdk: 'mine' }), 'sdk');
  await expect(writeSdk(await shop(), file, { force: true })).rejects.toThrow('not a folder');
  expect(await readFile(file, 'utf8')).toBe('mine');
});
