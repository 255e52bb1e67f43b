import type { Operation } from '../../openapi/operations/operation.js';
import { CONNECTIVES, FILLERS, PLAIN_VERBS, VERBS } from './verbs.js';
import { wordsOf } from './words.js';

const HTTP_VERBS = new Map([
  ['post', 'create'],
  ['put', 'update'],
  ['patch', 'update'],
]);

/** Without the group in `issues/list`, `pets.list` or `Pets_List`, and generators' `UsingGET`. */
export function idWords(id: string = ''): string[] {
  // An id such as `get_/pets/{id}` only repeats the path.
  if (/[{}]/.test(id)) return [];
  const own = id
    .replace(/Using[A-Z]+(_\d+)?$/, '')
    .replace(/^.*[/.:]|^[A-Z][A-Za-z\d]*_(?=[A-Za-z][^_]*$)/s, '');
  const phrase = wordsOf(own)
    .filter((word) => !FILLERS.has(word))
    .join(' ');
  return wordsOf(phrase.replace(/^re /, 're').replace(/ (for|by) authenticated( user)?$/, ''));
}

/** What an operation does, such as `list` or `create or update`: by its id, summary or HTTP method. */
export function verbOf(operation: Operation, context: string[]): string[] {
  const id = idWords(operation.id);
  const opening = [id, wordsOf(operation.summary)].find(([first = '']) => VERBS.has(first));
  const late = id.findIndex((word) => PLAIN_VERBS.has(word) && !context.includes(word));
  const [first, second, third = ''] = opening ?? (late < 0 ? [] : id.slice(late));
  if (first && second === 'or' && VERBS.has(third)) return [first, second, third];
  const method = operation.method.toLowerCase();
  if (first && first !== method) return [first];
  return [HTTP_VERBS.get(method) ?? method];
}

/** The words that most ids in a class have, such as `workflow` for runs, and so tell none apart. */
export function sharedWords(operations: Operation[]): string[] {
  const ids = operations.map(({ id }) => idWords(id).slice(1));
  const isShared = (word: string): boolean =>
    ids.filter((id) => id.includes(word)).length > Math.max(2, ids.length * 0.6);
  return [...new Set(ids.flat())].filter(
    (word) => !CONNECTIVES.has(word) && !VERBS.has(word) && isShared(word),
  );
}
