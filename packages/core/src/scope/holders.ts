import { ancestryOf, tagOf } from './identity.js';

/** How far into a value Ethel looks. Data can be large, and endpoints are kept near the top. */
const MAX_DEPTH = 3;
const MAX_ITEMS = 100;

/** Whether it is a list, or a record such as `{ users, teams }`. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return Array.isArray(value) || !prototype || !Object.getPrototypeOf(prototype);
}

function isOrHolds(value: unknown, test: (value: object) => unknown, depth: number): boolean {
  if (Object(value) !== value) return false;
  const holder = value as object;
  if (test(holder)) return true;
  const tag = tagOf(holder);
  if (!depth || (tag && tag !== 'Map' && tag !== 'Set')) return false;
  let count = 0;
  for (const item of tag || Array.isArray(holder)
    ? (holder as Set<unknown>).values()
    : Object.values(holder)) {
    if (isOrHolds(item, test, depth - 1)) return true;
    if (++count === MAX_ITEMS) break;
  }
  return false;
}

/** Whether one of this client's endpoints, or the client itself, can be seen in the value. */
export function holdsEndpoint(value: unknown, client: object): boolean {
  return isOrHolds(value, (each) => ancestryOf(each)?.client === client, MAX_DEPTH);
}

function isOpaque(value: object): boolean {
  const isOrdinary = Object.prototype.toString.call(value) === '[object Object]';
  // An enumeration has its options already.
  return (
    typeof value === 'function' ||
    (isOrdinary && !isPlain(value) && !(Symbol.asyncIterator in value))
  );
}

/** Whether the value could hold an endpoint out of sight, in a closure or a `#private` field. */
export function mayHideEndpoint(value: unknown): boolean {
  return isOrHolds(value, isOpaque, MAX_DEPTH);
}
