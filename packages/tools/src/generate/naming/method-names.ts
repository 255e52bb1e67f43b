import type { Operation } from '../../openapi/operations/operation.js';
import { idWords, verbOf } from './operation-words.js';
import { CONNECTIVES, PLAIN_VERBS, VERBS } from './verbs.js';
import { alike, singular } from './words.js';

/** Where an operation stands in its class. */
export interface Setting {
  /** The words that the way to the class has already said. */
  context: string[];
  /** The words of each literal part of the path below the class. */
  below: string[][];
  /** The words of each variable below the class. */
  variables: string[][];
  endsInVariable: boolean;
  returnsList: boolean;
}

const LONGEST_PHRASE = 4;

/** With one of these, an id says more than its path does: `getByTag`, `markAsRead`. */
const TELLING = new Set(['as', 'by', 'if', 'is']);

/**
 * Names for an operation's method, as words, best first. The verb comes from its id or summary, and
 * the rest from what its class does not already say: `issues/list-for-repo` in the class at
 * `/repos/{owner}/{repo}/issues` is `list`.
 */
export function methodNames(operation: Operation, setting: Setting): string[][] {
  const { below, variables, context, returnsList, endsInVariable } = setting;
  const id = idWords(operation.id);
  const said = verbOf(operation, context);
  const lists =
    returnsList &&
    !endsInVariable &&
    (said[0] === 'get' || (said[0] === 'find' && below.length === 0));
  const verb = lists ? ['list'] : said;
  const start = id.findIndex((word) => word === said[0] || word === operation.method.toLowerCase());
  const rest = start < 0 ? [] : withoutContext(id.slice(start + said.length), setting);
  const fromId = [...verb, ...rest];
  const plain = below.length > 0 ? fromPath(operation, verb, setting) : verb;
  const [best, other] =
    rest.length < LONGEST_PHRASE && idSaysItBetter(operation, verb, rest, setting)
      ? [fromId, plain]
      : [plain, fromId];
  const variable = variables.at(-1);
  return [
    best,
    ...(other.length <= LONGEST_PHRASE ? [other] : []),
    ...(variable ? [[...best, 'by', ...variable]] : []),
    other,
    [operation.method.toLowerCase(), ...below.flat()],
    id,
    best,
  ].filter((words) => words.length > 0);
}

function idSaysItBetter(
  { method }: Operation,
  [verb = '']: string[],
  rest: string[],
  { below, context }: Setting,
): boolean {
  const last = below.at(-1);
  const isPlain = PLAIN_VERBS.has(verb);
  if (!last) return !isPlain && (rest.some((word) => TELLING.has(word)) || context.includes(verb));
  if (last[0] === verb || context.includes(verb)) return false;
  // `redeliver` is the whole name for POST deliveries/{id}/attempts.
  if (!isPlain && rest.length === 0) return method !== 'GET';
  const mentionsPath = last.some(
    (word) => !CONNECTIVES.has(word) && [verb, ...rest].some((said) => overlap(said, word)),
  );
  return (
    mentionsPath &&
    !rest.includes('for') &&
    (below.length > 1 || rest.some((word) => TELLING.has(word)) || overlap(verb, last[0] ?? ''))
  );
}

function withoutContext(id: string[], { context, below }: Setting): string[] {
  const among = (words: string[], word: string): boolean =>
    words.some((other) => alike(word, other));
  const kept = id.filter((word) => among(below.flat(), word) || !among(context, word));
  return kept.slice(0, kept.findLastIndex((word) => !CONNECTIVES.has(word)) + 1);
}

function fromPath({ method, id }: Operation, verb: string[], setting: Setting): string[] {
  const { below, context, endsInVariable, returnsList } = setting;
  const words = below.flat();
  const [action = ''] = verb;
  const isCommand =
    method === 'POST' &&
    VERBS.has(words[0] ?? '') &&
    (words.length === 1 || (action === 'create' && !idWords(id).includes(action)));
  if (isCommand || context.includes(action)) return words;
  if (words.includes(action)) return [action, ...words.filter((word) => word !== action)];
  const isOne =
    action !== 'list' &&
    !returnsList &&
    (endsInVariable || (action === 'create' && method === 'POST'));
  return [...verb, ...(isOne ? singular(words) : words)];
}

/** `unstar` and `starred` both speak of `star`. */
function overlap(one: string, other: string): boolean {
  const [short = '', long = ''] = [one, other]
    .flatMap((word) => singular([word]))
    .sort((a, b) => a.length - b.length);
  return alike(one, other) || (short.length > 2 && long.includes(short));
}
