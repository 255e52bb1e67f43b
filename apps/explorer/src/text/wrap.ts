import { graphemes, headOf, widthOf } from './graphemes.js';
import { printable } from './line.js';
import type { Line } from './line.js';

const BREAKS = [' ', '?', '&'];

/** Breaks a line into rows of at most `width` cells, between words or a URL's parameters if it can. */
export function wrap(line: Line, width: number): Line[] {
  let row: Line = [];
  let room = width;
  const rows = [row];
  for (const { text, style } of line) {
    for (let rest = printable(text); rest;) {
      let part = headOf(rest, room);
      if (part.length < rest.length && rest[part.length] !== ' ') {
        const wordStart = Math.max(...BREAKS.map((mark) => part.lastIndexOf(mark))) + 1;
        if (wordStart > 0 && part.length - wordStart < Math.max(20, width / 2))
          part = part.slice(0, wordStart);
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
