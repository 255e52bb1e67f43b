import type { Stats } from 'node:fs';
import { lstat, mkdir, rm, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { UsageError } from '../usage/usage-error.js';
import { fileProblem } from '../usage/user-files.js';
import { listOf, plural } from '../usage/wording.js';
import type { GeneratedSdk } from './generated-sdk.js';

/**
 * Writes an SDK into a folder. If any of its files exists, it writes none, unless `force` is set.
 * Other files in the folder are left alone.
 */
export async function writeSdk(
  { files }: GeneratedSdk,
  folder: string,
  { force = false }: { force?: boolean | undefined } = {},
): Promise<void> {
  const existing = await findExisting(
    folder,
    files.map(({ path }) => path),
  );
  if (existing.length > 0 && !force) {
    throw new UsageError(
      `Nothing was written: ${folder} already has ${existing.length > 3 ? `${plural(existing.length, 'file')} of the SDK, such as ${existing[0]}` : listOf(existing)}. Choose another folder, or overwrite with --force.`,
    );
  }
  for (const { path, code } of files) {
    const file = join(folder, path);
    try {
      await mkdir(dirname(file), { recursive: true });
      // Replacing a link, instead of writing through it, keeps everything inside the folder.
      if (force) await rm(file, { force: true });
      await writeFile(file, code, { flag: 'wx' });
    } catch (error) {
      throw new UsageError(`Cannot write ${file}: ${fileProblem(error)}.`, { cause: error });
    }
  }
}

/** The files that exist already. Throws for anything in the way that `force` should not replace. */
async function findExisting(folder: string, paths: string[]): Promise<string[]> {
  const look = (path: string): Promise<Stats | undefined> =>
    lstat(join(folder, path)).catch(() => undefined);
  const refuse = (path: string, what: string): UsageError =>
    new UsageError(
      `Nothing was written: ${join(folder, path)} is ${what}. Move it, or choose another folder.`,
    );
  for (const path of new Set(paths.map(dirname))) {
    const found = path === '.' ? undefined : await look(path);
    if (found && !found.isDirectory())
      throw refuse(path, 'a file or a link, where a folder is needed');
  }
  const existing: string[] = [];
  for (const path of paths) {
    const found = await look(path);
    if (found?.isDirectory()) throw refuse(path, 'a folder, where a file is needed');
    if (found) existing.push(path);
  }
  return existing;
}
