import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { MapNode } from '@ethel/tools';
import { afterAll, describe, expect, it } from 'vitest';
import { ethel } from '../fixtures/ethel.js';

const cwd = fileURLToPath(new URL('../../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'ethel-map-'));
afterAll(() => rmSync(folder, { recursive: true }));

const map = (...args: string[]) => ethel(['map', ...args], { cwd });
const nodesOf = (node: MapNode): MapNode[] => [node, ...node.children.flatMap(nodesOf)];

function specFile(name: string, paths: object): string {
  const file = join(folder, name);
  writeFileSync(
    file,
    JSON.stringify({ openapi: '3.0.3', info: { title: 'T', version: '1' }, paths }),
  );
  return file;
}

const half = specFile('half.json', {
  '/gists/{gist_id}': { get: { deprecated: true } },
  '/emojis': { get: {} },
});

describe('ethel map', () => {
  it("prints the example's tree, with no colour in a pipe", async () => {
    const { code, stdout, stderr } = await map();
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toMatch(/● \/public +GET +PublicGists \(enumerates\)/);
    expect(stdout).not.toContain('\u001b');
  });

  it('prints JSON in which the example has all four kinds', async () => {
    const nodes = nodesOf(JSON.parse((await map('--format', 'json')).stdout));
    expect(new Set(nodes.map(({ kind }) => kind)).size).toBe(4);
    expect(nodes.find(({ path }) => path === '/gists')?.endpoints).toEqual(['Gists']);
  });

  it("writes a page by the file's extension, with sources from the working folder", async () => {
    const file = join(cwd, 'apps/cli/.cache/map.html');
    expect(await map('-o', file)).toMatchObject({ code: 0, stdout: '' });
    const page = readFileSync(file, 'utf8');
    expect(page).toContain('"sourceFolder":"./../../../"');
    expect(page).toContain('client.gists.create({ files })');
    expect(page).toContain('"file":"packages/example-github/src/gists/gists.ts"');
    expect(page).not.toContain(cwd);
  });

  it('passes at --min, and below it fails with the map still printed', async () => {
    const [at, below] = await Promise.all([
      map('--spec', half, '--min', '50%', '--format', 'json'),
      map('--spec', half, '--min', '50.1'),
    ]);
    expect(at.code).toBe(0);
    expect(JSON.parse(at.stdout).coverage).toMatchObject({
      total: 2,
      implemented: 1,
      missing: ['GET /emojis'],
    });
    expect(below.code).toBe(1);
    expect(below.stdout).toContain('Gists.withId (deprecated)');
    expect(below.stderr).toBe(
      'error: 1 of 2 operations implemented (50%), which is below --min 50.1.\n',
    );
  });

  it('holds --min against the part in focus', async () => {
    const { code, stdout } = await map(
      '--spec',
      half,
      '--min',
      '100',
      '--focus',
      '/gists',
      '--depth',
      '0',
    );
    expect([code, stdout]).toEqual([0, expect.stringMatching(/^○ \/gists 1\/1 \+\d+ below/)]);
  });

  it('does not let an empty description pass --min', async () => {
    const { code, stderr } = await map('--spec', specFile('empty.json', {}), '--min', '1');
    expect([code, stderr]).toEqual([1, expect.stringContaining('has no operations')]);
  });

  it.each([
    [['--min', '80'], '--min needs --spec'],
    [['--spec', half, '--min', '101'], 'from 0 to 100'],
    [['--spec', half, '--min', ''], 'from 0 to 100'],
    [['--only', 'missing'], '--only missing needs --spec'],
    [['--only', 'mising'], 'Did you mean missing?'],
    [['--depth', 'deep'], 'a whole number'],
    [['--spec', 'nowhere.yaml'], 'nowhere.yaml'],
  ])('refuses %j', async (args, message) => {
    expect(await map(...args)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });
});
