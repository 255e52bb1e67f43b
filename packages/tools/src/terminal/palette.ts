type Paint = (text: string) => string;
type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'blue' | 'magenta' | 'cyan' | 'gray';

export interface Palette extends Record<Style, Paint> {
  /** Paints a verb, or other text, in that verb's colour. */
  method: (verb: string, text?: string) => string;
}

const VERBS: Record<string, Style> = {
  GET: 'green',
  POST: 'yellow',
  PUT: 'blue',
  PATCH: 'cyan',
  DELETE: 'red',
};

/** Whether to colour what is written to a stream, by `NO_COLOR`, `FORCE_COLOR` and the terminal. */
export function usesColor(stream: { isTTY?: boolean }): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stream.isTTY === true && TERM !== 'dumb';
}

/** Functions that colour text, or that leave it alone. */
export function palette(color: boolean): Palette {
  const paint =
    (on: number, off: number = 39): Paint =>
    (text) =>
      color && text ? `\u001b[${on}m${text}\u001b[${off}m` : text;
  const styles: Record<Style, Paint> = {
    bold: paint(1, 22),
    dim: paint(2, 22),
    red: paint(31),
    green: paint(32),
    yellow: paint(33),
    blue: paint(34),
    magenta: paint(35),
    cyan: paint(36),
    gray: paint(90),
  };
  return { ...styles, method: (verb, text = verb) => styles[VERBS[verb] ?? 'magenta'](text) };
}
