import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { scratchFolder } from '@ethel/test-support/folder';
import { expect, test, vi } from 'vitest';
import { History } from './history.js';

const entry = (id: string) => ({
  time: '2026-01-31T00:00:00.000Z',
  operation: 'Items.withId',
  method: 'GET',
  values: { id },
});
const ids = (history: History) => history.entries.map(({ values }) => values.id);

test('opens a file of version 1 whole', () => {
  const file = join(scratchFolder(), 'history.json');
  // As the first release wrote it. Never change this text: add a sample for each new version.
  writeFileSync(
    file,
    '{"version":1,"entries":[' +
      '{"time":"2026-02-01T09:30:00.000Z","operation":"Items.login","method":"GET","status":401,' +
      '"values":{"user":"灯","since":"=new Date(0)"},"withheld":["password"]},' +
      '{"time":"2026-01-31T00:00:00.000Z","operation":"Items.purge","method":"DELETE","values":{}}' +
      ']}\n',
  );
  const warn = vi.fn();
  new History(file, warn).add(entry('a'));
  expect(new History(file, warn).entries).toEqual([
    entry('a'),
    {
      time: '2026-02-01T09:30:00.000Z',
      operation: 'Items.login',
      method: 'GET',
      status: 401,
      values: { user: '灯', since: '=new Date(0)' },
      withheld: ['password'],
    },
    { time: '2026-01-31T00:00:00.000Z', operation: 'Items.purge', method: 'DELETE', values: {} },
  ]);
  expect(warn).not.toHaveBeenCalled();
});

test('is private to its user, and shared by two explorers without loss or repeats', () => {
  const file = join(scratchFolder(), 'ethel', 'history.json');
  const [one, other] = [new History(file, vi.fn()), new History(file, vi.fn())];
  one.add(entry('a'));
  other.add(entry('b'));
  one.add(entry('a'));
  expect(ids(new History(file, vi.fn()))).toEqual(['a', 'b']);
  expect([statSync(file).mode & 0o777, statSync(dirname(file)).mode & 0o777]).toEqual([
    0o600, 0o700,
  ]);
});

test.each([
  '',
  '{"version":1,"entr',
  'null',
  '{"version":1,"entries":[null]}',
  '{"version":1,"entries":[{"values":{}}]}',
])('sets aside the damaged file %j', (text) => {
  const folder = scratchFolder();
  const file = join(folder, 'history.json');
  const warn = vi.fn();
  writeFileSync(file, text);
  new History(file, warn).add(entry('a'));
  const aside = join(folder, readdirSync(folder).find((name) => name.includes('damaged')) ?? '');
  expect(readFileSync(aside, 'utf8')).toBe(text);
  expect(warn.mock.calls).toEqual([[expect.stringContaining(aside)]]);
  expect(ids(new History(file, warn))).toEqual(['a']);
});

test('leaves the file of a newer version alone, and still remembers for the session', () => {
  const file = join(scratchFolder(), 'history.json');
  const warn = vi.fn();
  writeFileSync(file, '{"version":2}');
  const history = new History(file, warn);
  history.add(entry('a'));
  expect([readFileSync(file, 'utf8'), ids(history)]).toEqual(['{"version":2}', ['a']]);
  expect(warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining('newer Ethel'));
});

test.each(['utf8', 'utf16le'] as const)(
  'reads a file that an editor saved as %s with a mark',
  (encoding) => {
    const file = join(scratchFolder(), 'history.json');
    writeFileSync(
      file,
      `\ufeff${JSON.stringify({ version: 1, entries: [entry('é')] })}\r\n`,
      encoding,
    );
    expect(ids(new History(file, vi.fn()))).toEqual(['é']);
  },
);
