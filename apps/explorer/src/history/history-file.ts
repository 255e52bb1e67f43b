import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, isAbsolute, join } from 'node:path';
import { codeOf, decodeText } from '@ethel/tools/usage';

const VERSION = 1;

export interface HistoryEntry {
  /** ISO 8601. */
  time: string;
  operation: string;
  method: string;
  /**
   * The form as it was typed, without values that looked like credentials or were very long. A name
   * is that of an input (`body`), of a field inside one (`body.title`), or of a header's row
   * (`-H1`).
   */
  values: Record<string, string>;
  /** The fields left out of `values`. */
  withheld?: string[];
  /** Absent when no response came. */
  status?: number;
}

/** The file is not one that this version wrote or can read. */
export class DamagedHistoryError extends Error {}

/** Where the history of the SDK in this module is kept. */
export function historyFileFor(module: string): string {
  const { XDG_STATE_HOME, LOCALAPPDATA } = process.env;
  const state = [XDG_STATE_HOME, LOCALAPPDATA].find((folder) => folder && isAbsolute(folder));
  const name = createHash('sha256').update(module).digest('hex').slice(0, 16);
  return join(state ?? join(homedir(), '.local', 'state'), 'ethel', `history-${name}.json`);
}

function isEntry(entry: Partial<HistoryEntry> | null): entry is HistoryEntry {
  if (typeof entry?.values !== 'object' || entry.values === null) return false;
  const texts = [entry.time, entry.operation, entry.method, ...Object.values(entry.values)];
  return (
    texts.every((text) => typeof text === 'string') &&
    !Number.isNaN(Date.parse(entry.time ?? '')) &&
    (entry.withheld === undefined || Array.isArray(entry.withheld)) &&
    (entry.status === undefined || typeof entry.status === 'number')
  );
}

function parse(bytes: Buffer): { version?: unknown; entries?: unknown } | null {
  try {
    return JSON.parse(decodeText(bytes)) as object | null;
  } catch {
    return null;
  }
}

/** The entries, newest first. */
export function readHistory(file: string): HistoryEntry[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return [];
    throw error;
  }
  const { version, entries } = parse(bytes) ?? {};
  if (typeof version === 'number' && version > VERSION) {
    throw new Error(`${file} was written by a newer Ethel`);
  }
  if (version === VERSION && Array.isArray(entries) && entries.every(isEntry)) return entries;
  throw new DamagedHistoryError();
}

/** Replaces the file in one step, so that a crash cannot leave half of it. */
export function writeHistory(file: string, entries: HistoryEntry[]): void {
  const draft = `${file}.${process.pid}.tmp`;
  mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
  writeFileSync(draft, `${JSON.stringify({ version: VERSION, entries })}\n`, { mode: 0o600 });
  renameSync(draft, file);
}
