/** A member's name, a list's index, or `null` for `[]`. */
export type Step = string | number | null;

export interface Path {
  steps: Step[];
  /** As it was typed, without the first dot. */
  label: string;
}

export type Stage =
  | { kind: 'pick'; paths: Path[] }
  | { kind: 'compare'; path: Path; equal: boolean; text: string }
  | { kind: 'contain'; text: string };

const STRING = String.raw`"(?:[^"\\]|\\.)*"`;
const STEP = new RegExp(String.raw`\.?\[(-?\d+|${STRING})?\]|\.(${STRING}|[^\s.[\],=!|"]+)`, 'y');

/** Splits at a mark that stands outside quotes. */
function split(text: string, mark: string): string[] {
  const parts = [''];
  for (const [token] of text.matchAll(new RegExp(`${STRING}|[^]`, 'g'))) {
    if (token === mark) parts.push('');
    else parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim());
}

const unquoted = (text: string): string =>
  new RegExp(`^${STRING}$`).test(text) ? (JSON.parse(text) as string) : text;

/** The path at the start of a text, and what follows it. */
function readPath(text: string): [Path, string] {
  const steps: Step[] = [];
  let end = (STEP.lastIndex = 0);
  for (let match = STEP.exec(text); match; match = STEP.exec(text)) {
    const [, index, name] = match;
    if (name !== undefined) steps.push(unquoted(name));
    else if (index === undefined) steps.push(null);
    else steps.push(index.startsWith('"') ? unquoted(index) : Number(index));
    end = STEP.lastIndex;
  }
  if (end === 0 && text.startsWith('.')) end = 1;
  return [{ steps, label: text.slice(0, end).replace(/^(\.|\[\])+/, '') }, text.slice(end).trim()];
}

function wholePath(text: string): Path {
  const [path, rest] = readPath(text);
  if (rest === '' && text !== '') return path;
  throw new Error(`"${text}" is not a path. Write one such as .user.login or .items[0].`);
}

function parseStage(text: string): Stage {
  if (!/^[.[]/.test(text)) return { kind: 'contain', text: unquoted(text) };
  const [path, rest] = readPath(text);
  const [, sign, wanted] = /^(!=|==?)\s*([^]*)$/.exec(rest) ?? [];
  if (wanted === undefined) return { kind: 'pick', paths: split(text, ',').map(wholePath) };
  return { kind: 'compare', path, equal: sign !== '!=', text: unquoted(wanted) };
}

/** Reads a filter such as `.items | .state=open | .title, .user.login`. */
export function parseFilter(text: string): Stage[] {
  return split(text, '|').filter(Boolean).map(parseStage);
}
