import type { GeneratedSdk } from './generated-sdk.js';

/** The options of `writeSdk`. */
export interface WriteOptions {
  /** Overwrites the files that exist. */
  force?: boolean | undefined;
  /** Gives the result, and writes nothing. */
  dryRun?: boolean | undefined;
}

/** What `force` did to the files that were there. Paths are relative to the folder. */
export interface WrittenSdk {
  /** The files that held something else. */
  overwritten: string[];
  /** Those of them that the folder's record shows to have been edited. */
  edited: string[];
  /** Files of an earlier SDK that this one does not have. They are not removed. */
  leftBehind: string[];
}

/**
 * Writes an SDK into a folder, with the record that `updateSdk` reads. If any of its files exists,
 * it writes none, unless `force` is set. Other files in the folder are left alone.
 */
export async function writeSdk(
  sdk: GeneratedSdk,
  folder: string,
  options: WriteOptions = {},
): Promise<WrittenSdk> {
  const { writeNew } = await import('./write-new.js');
  return writeNew(sdk, folder, options);
}
