/** A piece of a shell word: text, a variable to expand, or bytes that text cannot carry. */
export type Piece = string | { variable: string } | { bytes: Uint8Array };

/** Characters that a terminal would act on or a paste would lose, in place of showing them. */
export const UNPRINTABLE = /[^\P{Cc}\n]|[\u202a-\u202e\u2066-\u2069\ufeff]/u;

export function quote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}

/** Bytes as an argument for `printf %b`. */
export function escapeBytes(bytes: Uint8Array): string {
  const named: Record<number, string> = { 9: '\\t', 10: '\\n', 13: '\\r', 92: '\\\\' };
  const escape = (byte: number): string =>
    named[byte] ??
    (byte >= 32 && byte < 127
      ? String.fromCharCode(byte)
      : `\\0${byte.toString(8).padStart(3, '0')}`);
  return quote(Array.from(bytes, escape).join(''));
}

/** One word for a POSIX shell, in which only the variables are expanded. */
export function word(pieces: Piece[]): string {
  const merged: Piece[] = [];
  for (const piece of pieces) {
    const previous = merged.at(-1);
    if (typeof piece === 'string' && typeof previous === 'string')
      merged[merged.length - 1] = previous + piece;
    else if (piece !== '') merged.push(piece);
  }
  const [text, last] = merged;
  // The common `"authorization: Bearer $TOKEN"` reads best in one pair of quotes.
  if (merged.length === 2 && typeof text === 'string' && /^[\w :/?&=.%-]*$/.test(text)) {
    if (typeof last === 'object' && 'variable' in last) return `"${text}$${last.variable}"`;
  }
  const written = merged.map((piece) => {
    if (typeof piece === 'string') return quote(piece);
    return 'variable' in piece
      ? `"$${piece.variable}"`
      : `"$(printf %b ${escapeBytes(piece.bytes)})"`;
  });
  return written.join('') || "''";
}
