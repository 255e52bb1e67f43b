import { stringifyJson } from '../../http/json/stringify.js';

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

function write(items: readonly unknown[]): string | undefined {
  try {
    return stringifyJson(items);
  } catch {
    return undefined;
  }
}

/** Tells most pages apart without the cost of writing out every record. */
export function fingerprint(items: readonly unknown[]): string | undefined {
  const { length } = items;
  return write(
    typeof items[0] === 'object' ? [length, items[0], items[length >> 1], items.at(-1)] : items,
  );
}

/** Gives a function that says whether a page holds the same items as the one before. */
export function repeatDetector(): (items: readonly unknown[]) => boolean {
  let last: { items: readonly unknown[]; print?: string | undefined; whole?: string | undefined } =
    { items: [] };
  return (items) => {
    const previous = last;
    last = { items, print: items.length ? fingerprint(items) : undefined };
    if (!last.print || last.print !== previous.print) return false;
    // Kept as text, since the reader may change the items before the next page comes.
    last.whole = write(items);
    return last.whole === (previous.whole ?? write(previous.items));
  };
}
