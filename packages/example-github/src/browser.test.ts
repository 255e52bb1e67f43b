import { fileURLToPath } from 'node:url';
import { serve } from '@ethel/test-support';
import { launchChromium, skipBrowserTests } from '@ethel/test-support/chromium';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { freshSandbox } from './fixtures/sandbox.js';

/** Fails on any import of Node's, and gives the files that went in. */
async function bundle() {
  const { outputFiles, metafile } = await build({
    entryPoints: [fileURLToPath(new URL('fixtures/browser-script.ts', import.meta.url))],
    bundle: true,
    minify: true,
    platform: 'browser',
    target: 'es2022',
    globalName: 'script',
    metafile: true,
    write: false,
  });
  return { code: outputFiles[0]!.text, inputs: Object.keys(metafile.inputs) };
}

test('the SDK bundles for browsers without undici or the sandbox', async () => {
  const { code, inputs } = await bundle();
  expect(inputs.filter((path) => /undici|\/sandbox\//.test(path))).toEqual([]);
  expect(code).not.toMatch(/["'`]node:/);
});

test.skipIf(skipBrowserTests)('the minified SDK runs in Chromium, across origins', async () => {
  const sandbox = await freshSandbox();
  const site = await serve((_request, response) => {
    response
      .writeHead(200, { 'content-type': 'text/html' })
      .end('<!doctype html><title>SDK</title>');
  });
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(site.url);
  await page.addScriptTag({ content: (await bundle()).code });

  expect(await page.evaluate(`script.run(${JSON.stringify(sandbox.url)})`)).toEqual({
    content: 'Grüß dich 👋',
    description: 'Renamed',
    stars: [false, true],
    publicGists: 326,
    secretGistsByGraphQL: 13,
    stargazers: 0,
    afterDeleting: { status: 404, message: 'Not Found' },
    withoutToken: 401,
  });
});
