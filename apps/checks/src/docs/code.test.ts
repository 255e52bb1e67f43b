import { mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { bash, inCheckout } from '../checkout.js';
import { readPages } from './pages.js';

const blocks = readPages().flatMap((page) =>
  page.blocks.map((block) => ({ page: page.path, ...block })),
);

test('every code block is in a language that is checked, or is plain text', () => {
  const known = ['ts', 'js', 'json', 'sh', 'text'];
  expect(
    blocks
      .filter(({ language }) => !known.includes(language))
      .map(({ page, line }) => `${page}:${line}`),
  ).toEqual([]);
});

test('every TypeScript and JavaScript block compiles', async () => {
  const folder = inCheckout('apps/checks/.cache/docs');
  await rm(folder, { recursive: true, force: true });
  const sources = blocks.filter(({ language }) => language === 'ts' || language === 'js');
  for (const { page, line, language, code, name } of sources) {
    const file = join(folder, page, name ?? `line-${line}.${language}`);
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, code, { flag: 'wx' });
  }
  const compilerOptions = {
    noEmit: true,
    declaration: false,
    allowJs: true,
    checkJs: true,
    noImplicitAny: false,
    moduleDetection: 'force',
  };
  await writeFile(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: inCheckout('tsconfig.base.json'), compilerOptions }),
  );

  const files = await bash(`"${inCheckout('node_modules/.bin/tsc')}" --listFiles`, folder);
  expect(files.split('\n').filter((file) => file.startsWith(folder))).toHaveLength(sources.length);
});

test.each(blocks.filter(({ language }) => language === 'json'))(
  'the JSON at $page:$line parses',
  ({ code }) => {
    expect(() => JSON.parse(code)).not.toThrow();
  },
);
