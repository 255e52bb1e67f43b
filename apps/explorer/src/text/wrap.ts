import { graphemes, headOf, widthOf } from './graphemes.js';
import { printable } from './line.js';
import type { Line } from './line.js';

/** Breaks a line into rows of at most `width` cells, after a space where one is near. */
export function wrap(line: Line, width: number): Line[] {
  let row: Line = [];
  let room = width;
  const rows = [row];
  for (const { text, style } of line) {
    for (let rest = printable(text); rest;) {
      let part = headOf(rest, room);
      if (part.length < rest.length && rest[part.length] !== ' ') {
        const wordStart = part.lastIndexOf(' ') + 1;
        if (wordStart > 0 && part.length - wordStart < 20) part = part.slice(0, wordStart);
      }
      if (!part && room === width) part = graphemes(rest.slice(0, 32))[0] ?? rest;
      row.push({ text: part, style });
      room -= widthOf(part);
      rest = rest.slice(part.length);
      if (rest) {
        rows.push((row = []));
        room = width;
      }
    }
  }
  return rows;
}
