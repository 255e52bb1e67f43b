// Controls drive the terminal; the bidirectional overrides reorder what it shows.
const UNSAFE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

function visible(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Makes control characters visible, as JSON would write them. Line breaks and tabs stay. */
export function escapeControls(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (found) => (found === '\n' || found === '\t' ? found : visible(found)));
}

/** Like `escapeControls`, for text that must stay on one line. */
export function escapeLine(text: string): string {
  return text.replace(UNSAFE, (found) =>
    found === '\n' ? '\\n' : found === '\t' ? '\\t' : visible(found),
  );
}
