import { EventEmitter } from 'node:events';
import { expect, test } from 'vitest';
import { lineWidth, plainText } from '../text/line.js';
import { readKeys } from './keys.js';
import { TextInput } from './text-input.js';

function typed(text: string) {
  const [stdin, input] = [new EventEmitter(), new TextInput()];
  readKeys(stdin, (key) => input.handle(key));
  // A byte at a time, as a slow connection may deliver it.
  for (const byte of Buffer.from(text)) stdin.emit('data', Buffer.of(byte));
  return input;
}

test.each([
  ['Backspace takes a whole character', 'a👩‍👩‍👧e\u0301🇯🇵\x7f\x7f\x7f', 'a'],
  ['Delete takes the one ahead', '日本語\x1b[D\x1b[D\x1b[3~', '日語'],
  ['Home and End', 'b\x1b[Ha\x1b[Fc', 'abc'],
  ['Ctrl+W takes a word', 'one two \x17', 'one '],
  ['Ctrl+Left and Ctrl+K', 'one two\x1b[1;5D\x0b', 'one '],
  [
    'a paste is text, keys and all',
    '\x1b[200~a\r\n\tq\x03\x1b[Db\r\x1b[201~!',
    'a\n\tq\x03\x1b[Db!',
  ],
])('%s', (_, keys, expected) => expect(typed(keys).text).toBe(expected));

test('a key that follows Esc closely is a key of its own, but for the Alt keys that edit', () => {
  const stdin = new EventEmitter();
  const names: string[] = [];
  readKeys(stdin, ({ name }) => names.push(name));
  stdin.emit('data', '\x1bq\x1b/\x1bH\x1b\r\x1b\x1b[B\x1bb');
  expect(names.join(' ')).toBe('escape q escape / escape H escape enter escape down alt+b');
});

test('a long value scrolls to keep the cursor in view', () => {
  const line = typed(`${'語'.repeat(50)}end`).line(12, true);
  expect([plainText(line), lineWidth(line)]).toEqual(['…語語語end ', 11]);
});
