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

/** Any run of 16 digits covers a multiple of 16, so only those places need a look. */
function mayHoldLargeInteger(text: string): boolean {
  for (let index = DIGITS - 1; index < text.length; index += DIGITS) {
    if (!isDigit(text.charCodeAt(index))) continue;
    let start = index;
    while (isDigit(text.charCodeAt(start - 1))) start--;
    while (isDigit(text.charCodeAt(index + 1))) index++;
    // After anything else, the digits are a fraction or inside a string.
    if (index - start + 1 >= DIGITS && /^[\s:,[-]?$/.test(text.charAt(start - 1))) return true;
  }
  return false;
}

/** Puts quotes and a prefix around each unsafe integer of a text that is valid JSON. */
function quoteLargeIntegers(text: string, prefix: string): string {
  let inString = false;
  // Strings are tracked token by token: one pattern for a whole string overflows on long ones.
  // So does "{15,}" on a long run of digits.
  return text.replace(/\\.|"|-?\d[\d.eE+-]{15}[\d.eE+-]*/g, (token) => {
    if (token === '"') inString = !inString;
    const isLarge = !inString && /^-?\d+$/.test(token) && !Number.isSafeInteger(Number(token));
    return isLarge ? `"${token.length > MAX_DIGITS ? '' : prefix}${token}"` : token;
  });
}

/** Like `JSON.parse`, and keeps every digit of an integer beyond 2^53. */
export function parseJson(text: string, largeIntegers: LargeIntegers = 'bigint'): unknown {
  const value: unknown = JSON.parse(text);
  if (largeIntegers === 'number' || !mayHoldLargeInteger(text)) return value;
  if (largeIntegers === 'string') return JSON.parse(quoteLargeIntegers(text, ''));
  const marker = uniqueMarker();
  const quoted = quoteLargeIntegers(text, marker);
  if (quoted.length === text.length) return value;
  return JSON.parse(quoted, (_key, item: unknown) =>
    typeof item === 'string' && item.startsWith(marker) ? BigInt(item.slice(marker.length)) : item,
  );
}
