import { expect, test } from 'vitest';
import { Painter } from './painter.js';

function paint(...frames: string[]) {
  let sent = '';
  const painter = new Painter({ columns: 80 }, (text) => (sent = text));
  painter.start();
  for (const frame of frames) painter.write(frame);
  return sent;
}

test('sends only the rows that changed', () => {
  const sent = paint('same\nold', 'same\nnew');
  expect(sent).toContain('\x1b[2;1H\x1b[2Knew');
  expect(sent).not.toContain('same');
});

test('says where a row continues after an emoji whose width terminals disagree on', () => {
  expect(paint('\x1b[32m語👍🏽\x1b[39m|❤️|')).toContain('語👍🏽\x1b[5G\x1b[39m|❤️\x1b[8G|');
});
