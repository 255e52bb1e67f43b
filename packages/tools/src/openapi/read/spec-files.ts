import { createReadStream } from 'node:fs';
import { realpath, stat } from 'node:fs/promises';
import { UsageError } from '../../usage/usage-error.js';
import { fileProblem } from '../../usage/user-files.js';
import { decode } from './decode.js';
import { LIMITS } from './limits.js';
import { parse } from './parse.js';

export interface SpecFile {
  /** As shown in errors, and the base of its relative references. */
  path: string;
  root: unknown;
}

/** The files of one description, each read once, within one limit of size. */
export class SpecFiles {
  readonly #byPath = new Map<string, SpecFile>();
  readonly #byRealPath = new Map<string, SpecFile>();
  #bytes = 0;

  /** `referrer` is the place of the `$ref` that names the file. */
  async open(path: string, referrer?: string): Promise<SpecFile> {
    const known = this.#byPath.get(path);
    if (known) return known;
    const refuse = (reason: string): UsageError =>
      new UsageError(`${referrer ? `${referrer}: cannot` : 'Cannot'} read ${path}: ${reason}.`);
    try {
      // The user may name a pipe, but a description must not make us wait on one.
      if (referrer && !(await stat(path)).isFile()) throw refuse('it is not a regular file');
      const realPath = await realpath(path).catch(() => path);
      const file = this.#byRealPath.get(realPath) ?? {
        path,
        root: await parse(decode(await this.#read(path), path), path),
      };
      this.#byRealPath.set(realPath, file);
      this.#byPath.set(path, file);
      return file;
    } catch (error) {
      throw error instanceof UsageError ? error : refuse(fileProblem(error));
    }
  }

  async #read(path: string): Promise<Uint8Array> {
    const chunks: Buffer[] = [];
    for await (const chunk of createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk as Buffer);
      this.#bytes += (chunk as Buffer).length;
      if (this.#bytes > LIMITS.mebibytes * 2 ** 20) {
        throw new UsageError(
          `${path}: the description is larger than ${LIMITS.mebibytes} MiB. Use a version that keeps its $refs, or remove what you do not need.`,
        );
      }
    }
    return Buffer.concat(chunks);
  }
}
