import { UsageError } from '../../usage/usage-error.js';

/** A description starts with a byte-order mark or an ASCII character, so two bytes tell. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** The text of a file, without its byte-order mark and with LF line ends. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true })
      .decode(bytes)
      .replace(/^\uFEFF+/, '')
      .replace(/\r\n?/g, '\n');
  } catch {
    const [before = ''] = new TextDecoder(encoding).decode(bytes).split('\uFFFD', 1);
    const line = before.split('\n').length;
    throw new UsageError(
      `${file}:${line}: this is not ${encoding.toUpperCase()} text. Save the description as JSON or YAML in UTF-8.`,
    );
  }
}
