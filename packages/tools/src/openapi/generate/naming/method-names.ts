import type { Operation } from '../../operations/operation.js';
import { CONNECTIVES, FILLERS, PLAIN_VERBS, VERBS } from './verbs.js';
import { alike, singular, wordsOf } from './words.js';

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

const HTTP_VERBS: Record<string, string> = {
  POST: 'create',
  PUT: 'update',
  PATCH: 'update',
};

const LONGEST_PHRASE = 4;

/**
 * Names for an operation's method, as words, best first. The verb comes from its operationId or
 * summary, and the rest from what its class does not already say: `issues/list-for-repo` in the
 * class at `/repos/{owner}/{repo}/issues` is `list`.
 */
export function methodNames(operation: Operation, setting: Setting): string[][] {
  const { below, variables, context } = setting;
  const id = idWords(operation.id);
  const verb = verbOf(operation, id, setting);
  const phrase = withoutContext(id, verb, setting);
  const speaks =
    phrase.length > 0 &&
    phrase.length <= LONGEST_PHRASE &&
    (phrase[0] === verb[0] || (!VERBS.has(id[0] ?? '') && context.includes(verb[0] ?? '')));
  const own = speaks ? [phrase] : [];
  const last = below.at(-1);
  let names: string[][];
  if (last) {
    const mentioned = last.some(
      (word) => !CONNECTIVES.has(word) && phrase.some((said) => overlap(said, word)),
    );
    names = mentioned
      ? [...own, fromPath(operation, verb, setting)]
      : [fromPath(operation, verb, setting), ...own];
  } else {
    names = PLAIN_VERBS.has(verb[0] ?? '') ? [verb, ...own] : [...own, verb];
  }
  const [best = verb] = names;
  const lastVariable = variables.at(-1);
  return [
    ...names,
    ...(lastVariable ? [[...best, 'by', ...lastVariable]] : []),
    ...(phrase[0] === verb[0] ? [phrase] : []),
    [operation.method.toLowerCase(), ...below.flat()],
    id,
    best,
  ].filter((words) => words.length > 0);
}

/** Without the group in `issues/list`, `pets.list` or `Pets_List`, and generators' `UsingGET`. */
function idWords(id: string = ''): string[] {
  const own = id.replace(/Using[A-Z]+(_\d+)?$/, '');
  const words = wordsOf(
    /[{}]/.test(own) ? '' : own.replace(/^.*[/.:]|^[A-Z][A-Za-z\d]*_(?=[A-Za-z][^_]*$)/s, ''),
  );
  return words
    .join(' ')
    .replace(/\bre (?=\w)/, 're')
    .split(' ')
    .filter((word) => word && !FILLERS.has(word));
}

function verbOf(operation: Operation, id: string[], setting: Setting): string[] {
  const said = [id.slice(0, 3), wordsOf(operation.summary).slice(0, 3)].find(([first = '']) =>
    VERBS.has(first),
  );
  const late = id.findIndex((word) => PLAIN_VERBS.has(word) && !setting.context.includes(word));
  const [first = '', second, third = ''] = said ?? (late < 0 ? [] : id.slice(late));
  if (second === 'or' && VERBS.has(third)) return [first, second, third];
  const method = operation.method.toLowerCase();
  const verb = first && first !== method ? first : (HTTP_VERBS[operation.method] ?? method);
  const lists = setting.returnsList && !setting.endsInVariable;
  return [
    lists && (verb === 'get' || (verb === 'find' && setting.below.length === 0)) ? 'list' : verb,
  ];
}

function withoutContext(id: string[], verb: string[], { context, below }: Setting): string[] {
  const needed = below.flat();
  const kept = id.filter(
    (word, index) =>
      (index === 0 && word === verb[0] && !(context.includes(word) && below.length > 0)) ||
      needed.some((other) => alike(word, other)) ||
      !(word === 'authenticated' || context.some((other) => alike(word, other))),
  );
  const words = kept.filter(
    (word, index) =>
      !CONNECTIVES.has(word) || !kept.slice(index).every((next) => CONNECTIVES.has(next)),
  );
  const renamed =
    (words[0] === 'get' && verb[0] === 'list') ||
    Object.hasOwn(HTTP_VERBS, words[0]?.toUpperCase() ?? '');
  return renamed ? [...verb, ...words.slice(1)] : words;
}

function fromPath({ method }: Operation, verb: string[], setting: Setting): string[] {
  const { below, context, endsInVariable } = setting;
  const words = below.flat();
  const [first = ''] = words;
  if (context.includes(verb[0] ?? '')) return words;
  const commands =
    first === verb[0] || (VERBS.has(first) && method === 'POST' && verb[0] === 'create');
  if (commands) return words;
  const one = verb[0] !== 'list' && (endsInVariable || verb[0] === 'create');
  return [...verb, ...(one ? singular(words) : words)];
}

/** `unstar` and `starred` both speak of `star`. */
function overlap(one: string, other: string): boolean {
  const [short = '', long = ''] = [one, other]
    .flatMap((word) => singular([word]))
    .sort((a, b) => a.length - b.length);
  return alike(one, other) || (short.length > 2 && long.includes(short));
}
