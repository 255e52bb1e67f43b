import { basename } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { didYouMean } from '../usage/did-you-mean.js';
import { UsageError } from '../usage/usage-error.js';
import { decodeText, readUserFile } from '../usage/user-files.js';
import { listOf } from '../usage/wording.js';
import type { Callable } from './find-operation.js';
import type { Input, Values } from './inputs.js';
import { asBytes, readJson, readValue } from './read-value.js';

/** What an operation takes, as a sentence with a leading space. */
export function takes({ operation, inputs }: Callable): string {
  const names = inputs.map(({ name, type, required }) => {
    const notes = [type && type.length <= 30 ? type : '', required ? '' : 'optional'].filter(
      Boolean,
    );
    return notes.length > 0 ? `${name} (${notes.join(', ')})` : name;
  });
  return ` ${operation.name} takes ${names.length > 0 ? listOf(names) : 'nothing'}.`;
}

function inputNamed(callable: Callable, name: string): Input {
  const { inputs } = callable;
  const input = inputs.find((each) => each.name === name || each.aliases.includes(name));
  if (input) return input;
  const names = inputs.map((each) => each.name);
  const hint = didYouMean(name, names) || takes(callable);
  throw new UsageError(`${callable.operation.name} has no parameter or field ${name}.${hint}`);
}

async function readFromFile(input: Input, path: string, json: boolean): Promise<unknown> {
  const bytes =
    path === '-' ? await buffer(process.stdin) : await readUserFile(path, `${input.name} from`);
  if (input.kind === 'bytes' && !json) return asBytes(input, bytes, basename(path));
  let text: string;
  try {
    text = decodeText(bytes, { fatal: true });
  } catch {
    if (input.kind === 'unknown' && !json) return asBytes(input, bytes, basename(path));
    throw new UsageError(`Cannot read ${input.name} from ${path}: it is not UTF-8 or UTF-16 text.`);
  }
  return json ? readJson(input, text) : readValue(input, text);
}

/** Reads `name=value`, `name:=json` and `name=@file`. `name=\@text` is text that starts with `@`. */
export async function readAssignments(
  callable: Callable,
  assignments: readonly string[],
): Promise<Values> {
  const values = new Map<string, unknown>();
  for (const assignment of assignments) {
    const [, name, colon, text = ''] = /^([^=]+?)(:)?=([^]*)$/.exec(assignment) ?? [];
    if (name === undefined) {
      throw new UsageError(`Write "${assignment}" as name=value.${takes(callable)}`);
    }
    const input = inputNamed(callable, name);
    if (values.has(input.name)) throw new UsageError(`${input.name} is given twice.`);
    if (text.startsWith('@')) {
      values.set(input.name, await readFromFile(input, text.slice(1), Boolean(colon)));
    } else {
      values.set(
        input.name,
        colon ? readJson(input, text) : readValue(input, text.replace(/^\\@/, '@')),
      );
    }
  }
  return Object.fromEntries(values);
}
