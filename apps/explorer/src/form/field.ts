import { checkValue, fieldsOf, readAssigned, readHeaders } from '@ethel/tools/internal';
import type { Callable, Field as FieldModel, FieldValue } from '@ethel/tools/internal';
import type { TextInput } from '../input/text-input.js';
import { DEFERRED, evaluateExpression, isExpression, previewExpression } from './expression.js';

/** A row of a form. */
export interface Field {
  /**
   * The key that its text is stored under: `owner`, `body.title`, or `-H1` for the first header.
   */
  name: string;
  /** The label of its row. */
  label: string;
  /** Absent for a header. */
  model: FieldModel | undefined;
  /** It takes an object in one piece, whose fields also have rows. */
  isWhole: boolean;
  editor: TextInput;
  /** Its text comes from another form, and is replaced by what is typed. */
  isCarried?: boolean;
  /** What is wrong with its value. */
  problem?: string | undefined;
  /**
   * Whether it has changed since it was last read. Its problem stays until it is read again, so
   * that the rows do not move while the user types.
   */
  edited?: boolean;
}

/** A `preview` runs without the user asking, so it runs nothing that could have an effect. */
export type Purpose = 'preview' | 'use';

export const headerName = (number: number): string => `-H${number}`;
export const isHeaderName = (name: string): boolean => /^-H\d+$/.test(name);

/** The rows of an operation: its fields, and then each object that they belong to. */
export function modelsOf(
  callable: Callable,
): Pick<Field, 'name' | 'label' | 'model' | 'isWhole'>[] {
  const fields = fieldsOf(callable);
  const wholes = callable.inputs
    .filter(({ name }) => !fields.some((field) => field.name === name))
    .map((input): FieldModel => ({
      ...input,
      input,
      path: [],
      label: input.name,
      required: false,
    }));
  // A field is labelled with its name within its object, unless another row has that name too.
  const shortOf = ({ path, name }: FieldModel): string => path.join('.') || name;
  const shorts = [...fields.map(shortOf), 'header'];
  const labelOf = (model: FieldModel): string =>
    shorts.indexOf(shortOf(model)) === shorts.lastIndexOf(shortOf(model))
      ? shortOf(model)
      : model.name;
  return [
    ...fields.map((model) => ({ name: model.name, label: labelOf(model), model, isWhole: false })),
    ...wholes.map((model) => ({
      name: model.name,
      label: `all of ${model.name}`,
      model,
      isWhole: true,
    })),
  ];
}

/** The words that the arrow keys go through. */
export function choicesOf({ model }: Field): string[] {
  return [...(model?.choices ?? []), ...(model?.kind === 'boolean' ? ['true', 'false'] : [])];
}

const evaluate = (text: string, purpose: Purpose): unknown =>
  purpose === 'preview' ? previewExpression(text) : evaluateExpression(text);

/** Reads a field as `ethel call` reads `name=text`, or else as an expression. */
export async function readField(
  callable: Callable,
  { model, isWhole }: Field,
  text: string,
  purpose: Purpose,
): Promise<FieldValue> {
  if (isExpression(text)) return [model!, await evaluate(text, purpose), false];
  if (/^(:=)?@-$/.test(text))
    throw new Error('The explorer cannot read a value from standard input. Name a file.');
  const read = await readAssigned(callable, model!, text.startsWith(':=') ? text : `=${text}`);
  const [{ shape, name }, value, isChecked] = read;
  // A whole object is checked later, with the fields that have rows of their own.
  const [problem] =
    isChecked && shape && !isWhole ? checkValue(value, shape, callable.shapes ?? {}, name) : [];
  if (problem) throw new Error(problem);
  return read;
}

/** A header's row as `name: value`. */
export async function readHeader(
  text: string,
  purpose: Purpose,
): Promise<string | typeof DEFERRED> {
  const value = isExpression(text) ? await evaluate(text, purpose) : text;
  if (value === DEFERRED) return value;
  readHeaders([String(value)]);
  return String(value);
}

/** Text that a field will read as itself, and not as an expression or a file's name. */
export function asLiteral(text: string): string {
  return /^(=|:=|\\?@)/.test(text) ? `:=${JSON.stringify(text)}` : text;
}
