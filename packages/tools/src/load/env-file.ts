import { parseEnv } from 'node:util';
import { decodeText, readUserFile } from '../usage/user-files.js';

// What an earlier file set, so that a reload can change it.
const fromFiles = new Map<string, string | undefined>();

/** Adds a file's variables to the environment. As with Node's own flag, those already set win. */
export async function applyEnvFile(file: string): Promise<void> {
  const text = decodeText(await readUserFile(file, 'the env file'));
  for (const [name, value] of Object.entries(parseEnv(text) as NodeJS.Dict<string>)) {
    if (process.env[name] !== undefined && process.env[name] !== fromFiles.get(name)) continue;
    process.env[name] = value;
    fromFiles.set(name, value);
  }
}
