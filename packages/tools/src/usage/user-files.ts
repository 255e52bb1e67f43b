import { readFile } from 'node:fs/promises';
import { UsageError, codeOf, messageOf } from './usage-error.js';

const REASONS: Record<string, string> = {
  ENOENT: 'no such file',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of its path is not a folder',
  EEXIST: 'part of its path is not a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

/** Why a file could not be read or written, in plain words. */
export function fileProblem(error: unknown): string {
  return REASONS[codeOf(error) ?? ''] ?? messageOf(error);
}

/** Reads a file that the user named. `what` is its role in a message, such as `the spec`. */
export async function readUserFile(path: string, what: string): Promise<Buffer> {
  try {
    return await readFile(path);
  } catch (error) {
    throw new UsageError(`Cannot read ${what} ${path}: ${fileProblem(error)}.`, { cause: error });
  }
}

/** The text of a file saved as UTF-8, or as UTF-16 with a byte-order mark. The mark is dropped. */
export function decodeText(bytes: Uint8Array, options?: { fatal: boolean }): string {
  const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
  const encoding = mark === 0xfffe ? 'utf-16le' : mark === 0xfeff ? 'utf-16be' : 'utf-8';
  return new TextDecoder(encoding, options).decode(bytes);
}
