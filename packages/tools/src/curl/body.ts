import { isUtf8 } from 'node:buffer';
import { buffer } from 'node:stream/consumers';
import type { Secrets } from './secrets.js';
import { UNPRINTABLE, escapeBytes, word } from './shell.js';

// Linux allows one argument 128 KiB. The shell's own printf has no such limit.
const LONGEST_ARGUMENT = 100_000;
const BYTES_PER_LINE = 120;

/** A finished request's body, whatever its kind. */
export async function bytesOf(body: unknown): Promise<Buffer> {
  if (typeof body === 'function') return bytesOf(await (body as () => unknown)());
  if (typeof body === 'string') return Buffer.from(body);
  if (body instanceof Uint8Array) return Buffer.from(body);
  if (body instanceof Blob) return Buffer.from(await body.arrayBuffer());
  return buffer(body as AsyncIterable<Uint8Array>);
}

function linesOf(bytes: Buffer): Buffer[] {
  const lines = [];
  for (let start = 0; start < bytes.length; start += lines.at(-1)!.length) {
    const chunk = bytes.subarray(start, start + BYTES_PER_LINE);
    lines.push(chunk.subarray(0, chunk.indexOf('\n') + 1 || chunk.length));
  }
  return lines;
}

/** The option that gives curl exactly these bytes, and the command to pipe them from if it needs one. */
export function bodyArguments(bytes: Buffer, secrets: Secrets): { option: string; feed?: string } {
  const text = isUtf8(bytes) ? bytes.toString() : undefined;
  const pieces = text === undefined ? [{ bytes }] : secrets.body(text);
  if (text !== undefined && bytes.length <= LONGEST_ARGUMENT && !UNPRINTABLE.test(text)) {
    return { option: `--data-raw ${word(pieces)}` };
  }
  const words = pieces.flatMap((piece) => {
    if (typeof piece !== 'string' && 'variable' in piece) return word([piece]);
    return linesOf(Buffer.from(typeof piece === 'string' ? piece : piece.bytes)).map(escapeBytes);
  });
  return { option: '--data-binary @-', feed: ['printf %b', ...words].join(' \\\n  ') };
}
