import { escapeLine, plural } from '@ethel/tools/usage';

/**
 * A heading and at most `most` lines, with a count of the rest. Without lines, there is no heading
 * either.
 */
export function section(heading: string, lines: string[], most: number = Infinity): string[] {
  if (lines.length === 0) return [];
  // Replacing a single line by a count would save nothing.
  const shown = lines.length > most + 1 ? lines.slice(0, most) : lines;
  const left = lines.length - shown.length;
  return [
    heading,
    ...shown.map((line) => `  ${escapeLine(line)}`),
    ...(left > 0 ? [`  and ${plural(left, 'more', 'more')}`] : []),
    '',
  ];
}
