import { escapeLine, plural } from '@ethel/tools/usage';

/** A heading and its lines, cut to `most` with a count. With no lines, nothing. */
export function section(heading: string, lines: string[], most: number = Infinity): string[] {
  if (lines.length === 0) return [];
  // A count in place of one line would save nothing.
  const shown = lines.length > most + 1 ? lines.slice(0, most) : lines;
  const left = lines.length - shown.length;
  return [
    heading,
    ...shown.map((line) => `  ${escapeLine(line)}`),
    ...(left > 0 ? [`  and ${plural(left, 'more', 'more')}`] : []),
    '',
  ];
}
