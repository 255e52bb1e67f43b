// What each release holds in git: its example SDK, its saved cursors and its manual.
import { cp, mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { startSandbox } from '@ethel/example-github/sandbox';
import { serve } from '@ethel/test-support';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bash, inCheckout } from '../checkout.js';
import { madeUpService, runExample, writeExamples } from './manual.js';
import { RELEASES, compile, ethel, unpack } from './releases.js';

/** A release's own tests of its example and of stored cursors, which use only public names. */
const OWN_TESTS = /(example-github\/src\/(github|gists\/.*|graphql\/.*)|cursor-format)\.test\.ts$/;

/** A folder with the files that the manual's programs open. */
async function workingFolder(release, examples) {
  const folder = join(release, 'work');
  await mkdir(join(folder, 'src'), { recursive: true });
  const sdk = examples.find(({ file }) => file.endsWith('getting-started.md/github.ts'));
  for (const name of ['github.ts', 'src/github.ts', 'src/client.ts'])
    await cp(sdk.file, join(folder, name));
  await cp(new URL('fixtures/shop.yaml', import.meta.url), join(folder, 'openapi.yaml'));
  for (const name of ['backup.tar', 'heron.png', 'refresh-token'])
    await writeFile(join(folder, name), name);
  return folder;
}

describe.each(RELEASES)('the release %s', async (commit) => {
  const release = await unpack(commit);
  const examples = await writeExamples(release);
  const work = await workingFolder(release, examples);

  const files = await bash(`git ls-tree -r --name-only ${commit}`, inCheckout());
  const ownTests = files.split('\n').filter((file) => OWN_TESTS.test(file));
  describe.each(ownTests)('%s', async (file) => {
    await import(join(release, file));
  });

  test('has tests of its example and of its cursors', () => {
    expect(ownTests.length).toBeGreaterThanOrEqual(4);
  });

  test.each(['', '--experimentalDecorators'])('its example compiles %s', async (flag) => {
    await compile(join(release, 'packages/example-github'), `-p tsconfig.build.json ${flag}`);
  });

  test('its manual compiles', async () => {
    const listed = await compile(join(release, 'manual'), '--listFiles');
    const programs = examples.filter(({ language }) => /^[jt]s$/.test(language));
    expect(programs.filter(({ file }) => !listed.includes(file))).toEqual([]);
  });

  const scripts = examples.filter(
    ({ language, code }) =>
      language === 'ts' && /^(\w.*)?\bawait /m.test(code) && !code.includes("from 'vitest'"),
  );
  test.for(scripts)('the program at $place sends and prints the same', async (example) => {
    const { url, requests } = await serve(madeUpService);
    const printed = await runExample(example, work, url);
    const sent = requests.map(({ method, url, headers, body }) =>
      [method, url, headers.authorization, body.replaceAll(/^--.*/gm, '--')]
        .filter(Boolean)
        .join(' '),
    );
    // The tools print text for people, which may be reworded.
    const values = example.code.includes('@ethel/tools') ? '' : printed.replaceAll(url, '');
    // How many pages are fetched ahead before the end shows is a matter of timing.
    if (example.code.includes('.prefetch(')) sent.length = 1;
    expect({ sent, values }).toMatchSnapshot();
  });

  const commands = examples
    .filter(({ language }) => language === 'sh')
    .flatMap(({ code }) => code.replaceAll('\\\n', '').split('\n'))
    .flatMap((line) => /^(?:pnpm|npx) ethel (?!explore)(.*)/.exec(line)?.[1] ?? []);
  test.for(commands)('ethel %s', async (args) => {
    // Without it, the example would call GitHub itself.
    if (args.startsWith('call')) expect(args).toContain('--env sandbox');
    const sandbox = await startSandbox();
    onTestFinished(sandbox.close);
    const folder = args.includes('github.ts') ? work : release;
    await ethel(args, folder, { ETHEL_SANDBOX_URL: sandbox.url });
  });
});
