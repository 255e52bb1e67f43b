import { existsSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';
import { inCheckout } from '../checkout.js';
import { readPage, readPages } from './pages.js';

function anchorsOf(path) {
  return [...readPage(path).prose.matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(readPages())('the links of $path lead somewhere', ({ path, prose }) => {
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? posix.join(posix.dirname(path), file) : path;
      return !existsSync(inCheckout(target)) || (anchor && !anchorsOf(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const { prose } = readPage('README.md');
  const pages = readPages().map(({ path }) => path);
  expect(pages.filter((path) => path.startsWith('docs/') && !prose.includes(`(${path})`))).toEqual(
    [],
  );
});
