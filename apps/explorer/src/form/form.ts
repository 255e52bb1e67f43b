import { messageOf } from '@ethel/tools/usage';
import type { Callable, Values } from '@ethel/tools/internal';
import { TextInput } from '../input/text-input.js';
import { DEFERRED } from './expression.js';
import { readField } from './field.js';
import type { Field, Purpose } from './field.js';

/** What a dry run of the form gave. */
export interface Preview {
  method?: string;
  /** Credentials masked. */
  url?: string;
  /** Why the request cannot be shown. */
  remark?: string;
}

/** The values typed for one operation. */
export class Form {
  readonly callable: Callable;
  readonly fields: Field[];
  index = 0;
  preview: Preview = {};

  constructor(callable: Callable, texts: Record<string, string> = {}) {
    const typed = new Map(Object.entries(texts));
    this.callable = callable;
    this.fields = callable.inputs.map((input) => ({
      input,
      editor: new TextInput(typed.get(input.name)),
    }));
  }

  get current(): Field | undefined {
    return this.fields[this.index];
  }

  /** What is typed, by name. An empty field is left out, here and from the call. */
  get texts(): Record<string, string> {
    const pairs = this.fields.map(({ input, editor }) => [input.name, editor.text] as const);
    return Object.fromEntries(pairs.filter(([, text]) => text !== ''));
  }

  move(by: number): void {
    this.index = Math.max(0, Math.min(this.index + by, this.fields.length - 1));
  }

  /** The values, or undefined if some field is wrong, missing or not yet known. */
  async read(purpose: Purpose): Promise<Values | undefined> {
    const values: Values = {};
    let complete = true;
    for (const field of this.fields) {
      const { name, required } = field.input;
      const { text } = field.editor;
      if (field.edited) field.problem = undefined;
      field.edited = false;
      try {
        if (text !== '') values[name] = await readField(this.callable, name, text, purpose);
        else if (required && purpose === 'use') throw new Error('This is required.');
        else if (required) complete = false;
      } catch (error) {
        if (field.editor.text === text) field.problem = messageOf(error);
        complete = false;
      }
    }
    return complete && !Object.values(values).includes(DEFERRED) ? values : undefined;
  }

  /** Flags the field whose path variable a failure names, and gives it. */
  blame(error: unknown): Field | undefined {
    const problem = /path variable \{\+?([^}]+)\}.*?(?= \([A-Z]+ |$)/.exec(messageOf(error));
    const field = problem
      ? this.fields.find(({ input }) => input.variable === problem[1])
      : undefined;
    if (field) field.problem = `The ${problem?.[0]}.`;
    return field;
  }
}
