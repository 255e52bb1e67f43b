import { readAssignments } from '@ethel/tools/internal';
import type { Callable, Input } from '@ethel/tools/internal';
import type { TextInput } from '../input/text-input.js';
import { evaluateExpression, isExpression, previewExpression } from './expression.js';

export interface Field {
  input: Input;
  editor: TextInput;
  /** What is wrong with its value. */
  problem?: string | undefined;
  /** Changed since it was read. Its problem stays until then, so the form is still under typing. */
  edited?: boolean;
}

/** A `preview` happens unasked, so it runs nothing that could have an effect. */
export type Purpose = 'preview' | 'use';

/** Reads a field as `ethel call` reads `name=text`, or else as an expression. */
export async function readField(
  callable: Callable,
  name: string,
  text: string,
  purpose: Purpose,
): Promise<unknown> {
  if (isExpression(text)) {
    return purpose === 'preview' ? previewExpression(text) : evaluateExpression(text);
  }
  if (/^(:=)?@-$/.test(text)) throw new Error('Standard input is the keyboard here. Name a file.');
  const assignment = text.startsWith(':=') ? name + text : `${name}=${text}`;
  return (await readAssignments(callable, [assignment]))[name];
}

/** Text that a field will read as itself, and not as an expression or a file's name. */
export function asLiteral(text: string): string {
  return /^(=|:=|\\?@)/.test(text) ? `:=${JSON.stringify(text)}` : text;
}
