const COLOURS = { red: 31, green: 32, yellow: 33, blue: 94, magenta: 35, cyan: 36 } as const;

export type Colour = keyof typeof COLOURS;

export interface Style {
  colour?: Colour;
  bold?: boolean;
  dim?: boolean;
  underline?: boolean;
  inverse?: boolean;
}

/** The terminal's own palette only, so that it reads on light and dark themes alike. */
export const theme = {
  plain: {},
  faint: { dim: true },
  strong: { bold: true },
  accent: { colour: 'cyan' },
  heading: { colour: 'cyan', bold: true },
  good: { colour: 'green' },
  warning: { colour: 'yellow' },
  bad: { colour: 'red' },
  match: { colour: 'yellow', bold: true, underline: true },
  cursor: { inverse: true },
  key: { colour: 'blue' },
  string: { colour: 'green' },
  number: { colour: 'yellow' },
  keyword: { colour: 'magenta' },
} as const satisfies Record<string, Style>;

const VERBS: Record<string, Colour> = {
  GET: 'green',
  POST: 'blue',
  PUT: 'yellow',
  PATCH: 'magenta',
  DELETE: 'red',
};

export function verbStyle(method: string): Style {
  return { colour: VERBS[method] ?? 'cyan', bold: true };
}

export function statusStyle(status: number): Style {
  return { colour: status < 300 ? 'green' : status < 400 ? 'yellow' : 'red', bold: true };
}

/**
 * Text with its escape codes. ink's own styling ignores NO_COLOR, and when CI is set it drops
 * inverse too, which would hide the cursor.
 */
export function styled(text: string, { colour, bold, dim, underline, inverse }: Style): string {
  let result = text;
  if (colour && !process.env.NO_COLOR) result = `\x1b[${COLOURS[colour]}m${result}\x1b[39m`;
  if (bold || dim) result = `\x1b[${bold ? 1 : 2}m${result}\x1b[22m`;
  if (underline) result = `\x1b[4m${result}\x1b[24m`;
  return inverse ? `\x1b[7m${result}\x1b[27m` : result;
}
