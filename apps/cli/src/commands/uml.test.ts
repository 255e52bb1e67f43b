import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, describe, expect, it } from 'vitest';
import { ethel } from '../fixtures/ethel.js';

const cwd = fileURLToPath(new URL('../../../..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'ethel-uml-'));
afterAll(() => rmSync(folder, { recursive: true }));

const uml = (...args: string[]) => ethel(['uml', ...args], { cwd });

describe('ethel uml', () => {
  it('draws one class of the example and its neighbours', async () => {
    const { code, stdout, stderr } = await uml('--focus', 'PublicGists');
    expect([code, stderr]).toEqual([0, '']);
    expect(stdout).toContain('Gists --> PublicGists : public');
    expect(stdout).toContain('PublicGists --|> GistFeed');
    expect(stdout).toContain('since?: Date');
    expect(stdout).not.toContain('class GistStar');
  });

  it('draws an undecorated method that derives an endpoint as a dashed arrow', async () => {
    expect((await uml()).stdout).toContain('User ..> Gists : gists');
  });

  it('suggests a class for a mistyped focus', async () => {
    const { code, stderr } = await uml('--focus', 'gists');
    expect([code, stderr]).toEqual([2, expect.stringContaining('Did you mean Gists?')]);
  });

  it('warns of a diagram too large for Mermaid, but not of its page', async () => {
    const core = createRequire(import.meta.url).resolve('@ethel/core');
    const methods = Array.from({ length: 2000 }, (_, at) => `@get('part-${at}') part${at}() {}`);
    const sdk = join(folder, 'large.ts');
    writeFileSync(
      sdk,
      `import { Client, Endpoint, endpoint, get, link } from ${JSON.stringify(core)};
      @endpoint('/parts') class Parts extends Endpoint { ${methods.join('\n')} }
      export default class Large extends Client { @link(() => Parts) parts() {} }`,
    );
    const page = join(folder, 'uml.html');
    const [text, html] = await Promise.all([uml(sdk), uml(sdk, '-o', page)]);
    expect(text.code).toBe(0);
    expect(text.stdout).toContain('GET /parts/part-1999');
    expect(text.stderr).toMatch(/^warning: .* 50,000 characters.*--focus/);
    expect(html.stderr).toBe(`Wrote ${page}\n`);
    expect(readFileSync(page, 'utf8')).toContain('GET /parts/part-1999');
  });
});
