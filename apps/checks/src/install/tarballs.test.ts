import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bash, inCheckout } from '../checkout.js';
import { emptyProject, expectMainJob, tarballRecipe } from './project.js';

test('the tarballs install with npm, and are sound', async () => {
  // Packing rebuilds, so it works on a clone and leaves this checkout's build alone.
  const clone = join(await emptyProject(), 'ethel');
  await bash(`git clone --quiet . "${clone}"`, inCheckout());
  const project = await emptyProject();
  await bash(tarballRecipe, project, { ETHEL: clone });
  await expectMainJob(project);

  const production = await bash('npm ls --omit=dev --all --parseable', project);
  expect(production.match(/(?<=node_modules\/).*/g).toSorted()).toEqual([
    '@ethel/core',
    'eventsource-parser',
    'undici',
  ]);

  const tarballs = await readdir(join(clone, 'tarballs'));
  expect(tarballs).toHaveLength(4);
  for (const name of tarballs) {
    const run = (command) =>
      bash(`${command} "${join(clone, 'tarballs', name)}"`, inCheckout('apps/checks'));
    const files = await run('tar --list --file');
    for (const wanted of ['package/README.md', 'package/LICENSE', '.js.map', '.d.ts'])
      expect(files).toContain(wanted);
    expect(files).not.toMatch(/\.test\.|fixtures/);
    await run('node_modules/.bin/publint run --strict');
    await run('node_modules/.bin/attw --profile esm-only');
  }
});
