import { stringifyJson } from '../json/stringify.js';

const REMEMBERED = 256;

/**
 * Gives a function that says whether a key came before. Memory stays bounded: a short cycle is seen
 * at once among the latest keys, and a long one by Brent's method within three rounds.
 */
export function cycleDetector(): (key: unknown) => boolean {
  const latest = new Set<unknown>();
  let landmark: unknown = latest;
  let count = 0;
  return (key) => {
    if (key === landmark || latest.has(key)) return true;
    if (latest.add(key).size > REMEMBERED) latest.delete(latest.values().next().value);
    count++;
    if (!(count & (count - 1))) landmark = key;
    return false;
  };
}

/** Tells pages apart without the cost of writing out every record. */
export function fingerprint(items: readonly unknown[]): string | undefined {
  const { length } = items;
  try {
    return stringifyJson(
      typeof items[0] === 'object'
        ? [length, items[0], items[length >> 1], items[length - 1]]
        : items,
    );
  } catch {
    return undefined;
  }
}
