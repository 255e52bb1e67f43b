/** The start of a server's text, on one line and free of control characters. */
export function excerpt(text: string): string {
  const line = text
    .slice(0, 1000)
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim();
  // Cutting between words leaves no half of a credential, which masking would miss.
  return line.length > 160 ? `${line.slice(0, 160).replace(/[\w.~+/=%-]+$/, '')}…` : line;
}

/** Names a wrong value for a message. */
export function describeValue(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(excerpt(value));
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || !value) return String(value);
  if (value instanceof Date) return Number.isNaN(+value) ? 'an invalid Date' : 'a Date';
  return Array.isArray(value) ? 'a list' : 'an object';
}

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  const { message, code } = Object(error) as { message?: string; code?: string };
  return message || code || String(error);
}
