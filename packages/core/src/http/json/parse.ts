import { uniqueMarker } from './stringify.js';

/** What an integer beyond 2^53 becomes. `'number'` rounds it, as `JSON.parse` does. */
export type LargeIntegers = 'bigint' | 'string' | 'number';

/** The fewest digits that an unsafe integer has. */
const DIGITS = 16;

/** Making a `bigint` takes more than linear time, so a longer integer stays text. */
const MAX_DIGITS = 10_000;

function isDigit(code: number): boolean {
  return code >= 48 && code <= 57;
}

/** What may follow a number that is a whole value. */
const AFTER_VALUE = /\s*([,\]}]|$)/y;

/**
 * Puts quotes and a prefix around each unsafe integer. Any run of 16 digits covers a multiple of 16,
 * so only those places need a look.
 */
function quoteLargeIntegers(
  text: string,
  prefix: string,
  isInString?: (index: number) => boolean,
): string {
  let quoted = '';
  let done = 0;
  for (let end = DIGITS - 1; end < text.length; end += DIGITS) {
    if (!isDigit(text.charCodeAt(end))) continue;
    let start = end;
    while (isDigit(text.charCodeAt(start - 1))) start--;
    while (isDigit(text.charCodeAt(end))) end++;
    if (end - start < DIGITS || text[start] === '0') continue;
    if (text[start - 1] === '-') start--;
    AFTER_VALUE.lastIndex = end;
    // Beside anything else, the digits are part of a fraction or of a string.
    if (!/^[\s:,[]?$/.test(text.charAt(start - 1)) || !AFTER_VALUE.test(text)) continue;
    const digits = text.slice(start, end);
    if ((digits.length < 18 && Number.isSafeInteger(+digits)) || isInString?.(start)) continue;
    quoted += `${text.slice(done, start)}"${digits.length > MAX_DIGITS ? '' : prefix}${digits}"`;
    done = end;
  }
  return done ? quoted + text.slice(done) : text;
}

/** Tells, for rising places in a text, whether they are inside a string. */
function stringTracker(text: string): (index: number) => boolean {
  let at = 0;
  let isInside = false;
  return (index) => {
    for (; at < index; at++) {
      if (text[at] === '\\') at++;
      else if (text[at] === '"') isInside = !isInside;
    }
    return isInside;
  };
}

/** Several times as fast as a reviver, and no depth overflows the stack. */
function restoreIntegers(value: unknown, marker: string): unknown {
  const top = { value };
  const pending: Record<string, unknown>[] = [top];
  function restore(holder: Record<string, unknown>, key: string | number, item: unknown): void {
    if (typeof item === 'object') {
      if (item) pending.push(item as Record<string, unknown>);
    } else if (typeof item === 'string' && item.length > marker.length && item.startsWith(marker)) {
      holder[key] = BigInt(item.slice(marker.length));
    }
  }
  for (let holder; (holder = pending.pop());) {
    if (!Array.isArray(holder)) for (const key in holder) restore(holder, key, holder[key]);
    else for (let at = 0; at < holder.length; at++) restore(holder, at, holder[at]);
  }
  return top.value;
}

let marker: string | undefined;

/** Like `JSON.parse`, and keeps every digit of an integer beyond 2^53. */
export function parseJson(text: string, largeIntegers: LargeIntegers = 'bigint'): unknown {
  if (largeIntegers === 'number') return JSON.parse(text);
  const prefix = largeIntegers === 'string' ? '' : (marker ??= uniqueMarker());
  const quoted = quoteLargeIntegers(text, prefix);
  if (quoted === text) return JSON.parse(text);
  let value: unknown;
  try {
    value = JSON.parse(quoted);
  } catch {
    // Quotes inside a string always break the JSON. A text that was broken before throws here.
    JSON.parse(text);
    value = JSON.parse(quoteLargeIntegers(text, prefix, stringTracker(text)));
  }
  return prefix ? restoreIntegers(value, prefix) : value;
}
