import { expect, test } from 'vitest';
import { plainText } from '../text/line.js';
import { Pager } from './pager.js';

const shown = (pager: Pager, width = 10, height = 3) => pager.lines(width, height).map(plainText);
const numbered = (count: number) => Array.from({ length: count }, (_, n) => `line ${n}`).join('\n');

test.each([
  ['one two six ten', ['one two', 'six ten']],
  ['/gists/1/forks', ['/gists/', '1/forks']],
  ['/a/b?c=1/23', ['/a/b?', 'c=1/23']],
  ['日本語日本語', ['日本語', '日本語']],
])('wraps %s', (text, rows) => expect(shown(Pager.of(text), 7)).toEqual(rows));

test('scrolls by rows through wrapped lines, and stops at either end', () => {
  const pager = Pager.of('a\nbbb ccc ddd\ne');
  const after = (by: number) => (pager.move(by), [shown(pager, 3, 2).join(), pager.position]);
  expect([-1, 2, 50, -1, -Infinity, Infinity].map(after)).toEqual([
    ['a,bbb', '44% ↓'],
    ['ccc,ddd', '66% ↓'],
    ['ddd,e', 'end'],
    ['ccc,ddd', '66% ↓'],
    ['a,bbb', '44% ↓'],
    ['ddd,e', 'end'],
  ]);
  expect([shown(pager, 20), pager.position]).toEqual([['a', 'bbb ccc ddd', 'e'], '']);
});

test('follows text as it is written, unless the reader has moved up', () => {
  const pager = new Pager();
  pager.write(numbered(5));
  expect(shown(pager)).toEqual(['line 2', 'line 3', 'line 4']);
  pager.write('0\nmore');
  expect(shown(pager)).toEqual(['line 3', 'line 40', 'more']);
  pager.move(-1);
  pager.write('\nand more');
  expect(shown(pager)).toEqual(['line 2', 'line 3', 'line 40']);
});

test('a search made before the first drawing shows its match', async () => {
  const pager = Pager.of(numbered(100));
  await pager.search('LINE 77');
  expect([shown(pager), pager.position]).toEqual([
    ['line 76', 'line 77', 'line 78'],
    'match 1 of 1',
  ]);
});

test.each([3994, 3997, 3999, 4000])('a very long line loses nothing at %i', async (length) => {
  const text = `${'x'.repeat(length)}😀lamp${'y'.repeat(9000)}`;
  const pager = Pager.of(text);
  expect(shown(pager, 100, 200).join('')).toBe(text);
  await pager.search('😀lamp');
  expect(pager.position).toBe('match 1 of 1');
});
