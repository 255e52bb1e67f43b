import type { EthelRequest } from '@ethel/core';
import { isCredential } from '@ethel/core/tooling';
import { holdsCredential } from '../credentials/secrets.js';
import type { HistoryEntry } from './history-file.js';

const LONGEST_VALUE = 20_000;
/** An expression that names a secret's environment variable, and does not contain the secret. */
const REFERENCE = /^=\s*process\.env\.\w+\s*$/;

/** The fields of a form that may be saved, and the names of the others. */
export function keepable(
  texts: Record<string, string>,
  request: EthelRequest | undefined,
): Pick<HistoryEntry, 'values' | 'withheld'> {
  const mayKeep = (name: string, text: string): boolean =>
    REFERENCE.test(text) ||
    (text.length <= LONGEST_VALUE &&
      ![name, ...name.split(/[.[\]]/)].some((part) => isCredential(part, request)) &&
      !holdsCredential(text, request));
  const values = Object.fromEntries(
    Object.entries(texts).filter(([name, text]) => mayKeep(name, text)),
  );
  const withheld = Object.keys(texts).filter((name) => !Object.hasOwn(values, name));
  return withheld.length > 0 ? { values, withheld } : { values };
}
