import { RequestError } from '../errors/errors.js';

/** The text of a value that has one obvious form in a URL. */
export function scalarText(value: unknown): string | undefined {
  switch (typeof value) {
    case 'string':
      return value;
    case 'number':
      return Number.isFinite(value) ? String(value) : undefined;
    case 'bigint':
    case 'boolean':
      return String(value);
    default:
      return value instanceof Date && !Number.isNaN(+value) ? value.toISOString() : undefined;
  }
}

export function encodeComponent(text: string): string {
  if (!/[^\w.~-]/.test(text)) return text;
  try {
    return encodeURIComponent(text);
  } catch {
    throw new RequestError('a value for the URL holds half of a surrogate pair');
  }
}

/** `fetch` does this to a query, and both transports must send the same URL. */
export function encodeApostrophes(query: string): string {
  return query.includes("'") ? query.replaceAll("'", '%27') : query;
}
