import { stringifyJson } from '@ethel/core/tooling';
import { plural } from '@ethel/tools/usage';
import { JsonViewer } from '../viewer/json-viewer.js';
import { Pager } from '../viewer/pager.js';
import { hexDump } from './body.js';
import type { Body } from './body.js';

// A stream may never end, and every item is kept for viewing, so there is a limit.
const MOST_ITEMS = 100_000;
const MOST_BYTES = 64 * 2 ** 20;

function stopAt(limit: string): never {
  throw new Error(`The stream was stopped at ${limit}. Use \`ethel call\` to read all of it.`);
}

/** The items of an enumeration, as far as they have come. */
export class ListBody implements Body {
  readonly extension = 'json';
  readonly items: unknown[] = [];
  readonly viewer: JsonViewer = new JsonViewer(this.items);

  add(item: unknown): void {
    if (this.items.length >= MOST_ITEMS) stopAt(plural(MOST_ITEMS, 'item'));
    this.viewer.addStreamed([item]);
  }

  content(): string {
    return `${stringifyJson(this.items, 2)}\n`;
  }
}

/** A download, as far as it has come. It is shown as text until it proves not to be. */
export class DownloadBody implements Body {
  extension: Body['extension'] = 'txt';
  viewer: Pager = new Pager();
  size = 0;
  readonly #chunks: Uint8Array[] = [];
  readonly #decoder = new TextDecoder('utf-8', { fatal: true });

  add(chunk: Uint8Array): void {
    if (this.size >= MOST_BYTES) stopAt(`${MOST_BYTES / 2 ** 20} MiB`);
    this.#chunks.push(chunk);
    this.size += chunk.length;
    if (this.extension === 'bin') return;
    const text = this.#decode(chunk);
    if (text !== undefined && !text.includes('\0')) return this.viewer.write(text);
    this.extension = 'bin';
    this.viewer = new Pager(hexDump(this.content()));
  }

  content(): Uint8Array {
    return Buffer.concat(this.#chunks);
  }

  #decode(chunk: Uint8Array): string | undefined {
    try {
      return this.#decoder.decode(chunk, { stream: true });
    } catch {
      return undefined;
    }
  }
}
