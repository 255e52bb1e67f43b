import { messageOf } from '@ethel/tools/usage';
import { renameSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { DamagedHistoryError, readHistory, writeHistory } from './history-file.js';
import type { HistoryEntry } from './history-file.js';

const KEPT = 200;

/** The calls made on one SDK. Trouble with its file is reported, and never stops the explorer. */
export class History {
  /** Newest first. */
  entries: HistoryEntry[] = [];
  #file: string | undefined;
  readonly #warn: (message: string) => void;

  constructor(file: string | undefined, warn: (message: string) => void) {
    this.#file = file;
    this.#warn = warn;
    this.#withFile((path) => this.#read(path));
  }

  add(entry: HistoryEntry): void {
    // Another explorer may have written since.
    this.#withFile((path) => this.#read(path));
    const others = this.entries.filter(
      ({ operation, values }) =>
        operation !== entry.operation || !isDeepStrictEqual(values, entry.values),
    );
    this.entries = [entry, ...others].slice(0, KEPT);
    this.#withFile((path) => writeHistory(path, this.entries));
  }

  #read(file: string): void {
    try {
      this.entries = readHistory(file);
    } catch (error) {
      if (!(error instanceof DamagedHistoryError)) throw error;
      const aside = `${file}.damaged-${Date.now()}`;
      renameSync(file, aside);
      this.#warn(`The history was damaged, and is set aside as ${aside}`);
    }
  }

  #withFile(action: (file: string) => void): void {
    try {
      if (this.#file) action(this.#file);
    } catch (error) {
      this.#file = undefined;
      this.#warn(`History will not be kept: ${messageOf(error)}`);
    }
  }
}
