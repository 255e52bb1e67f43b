import { messageOf } from '@ethel/tools/usage';
import { readHeaders, valuesFrom } from '@ethel/tools/internal';
import type { Callable, FieldValue, Values } from '@ethel/tools/internal';
import { TextInput } from '../input/text-input.js';
import { DEFERRED } from './expression.js';
import { headerName, isHeaderName, modelsOf, readField, readHeader } from './field.js';
import type { Field, Purpose } from './field.js';

/** What a dry run of the form gave. */
export interface Preview {
  method?: string;
  /** Credentials masked. */
  url?: string;
  /** Why the request cannot be shown. */
  remark?: string;
}

/** What a form asks for, once it is read. */
export interface Filled {
  callable: Callable;
  values: Values;
  headers: Record<string, string>;
}

/** The values typed for one operation. */
export class Form {
  fields: Field[] = [];
  index = 0;
  preview: Preview = {};
  /** What is wrong with the values together, where no one field is to blame. */
  problem: string | undefined;
  #callable: Callable;
  /** Every row that the form has had, so that typed text survives while its field is absent. */
  readonly #known = new Map<string, Field>();

  constructor(callable: Callable) {
    this.#callable = callable;
    this.callable = callable;
  }

  get callable(): Callable {
    return this.#callable;
  }

  /** Gives the form the rows of another version of its operation. The cursor stays in its field. */
  set callable(callable: Callable) {
    const { current } = this;
    const headers = this.fields.filter(({ model }) => !model);
    this.#callable = callable;
    this.fields = modelsOf(callable).map((row) => {
      const field = Object.assign(this.#known.get(row.name) ?? { editor: new TextInput() }, row);
      this.#known.set(row.name, field);
      return Object.assign(field, { problem: undefined });
    });
    this.fields.push(...headers);
    this.addHeaderRow();
    // An empty object that has just been spread into rows is filled in from the first of them.
    const isSpread = current?.isWhole && current.editor.text === '';
    const first = this.fields.findIndex(({ model }) => model?.input.name === current?.name);
    const stays = current && (current.model ?? current.editor.text);
    this.index = Math.max(0, isSpread ? first : stays ? this.fields.indexOf(current) : 0);
  }

  get current(): Field | undefined {
    return this.fields[this.index];
  }

  /** What is typed, by name. An empty field is left out, here and from the call. */
  get texts(): Record<string, string> {
    const pairs = this.fields.map(({ name, editor }) => [name, editor.text] as const);
    return Object.fromEntries(pairs.filter(([, text]) => text !== ''));
  }

  /** Replaces all that is typed, and gives the names that have no field. */
  fill(texts: Record<string, string>): string[] {
    const typed = new Map(Object.entries(texts));
    this.fields = this.fields.filter(({ model }) => model);
    for (const field of this.fields) field.editor.text = typed.get(field.name) ?? '';
    this.addHeaderRow();
    for (const [name, text] of typed) {
      if (!isHeaderName(name)) continue;
      this.fields.at(-1)!.editor.text = text;
      this.addHeaderRow();
    }
    this.index = 0;
    return [...typed.keys()].filter(
      (name) => !isHeaderName(name) && !this.fields.some((field) => field.name === name),
    );
  }

  /** Makes sure that the last row is free for another header. */
  addHeaderRow(): void {
    const headers = this.fields.filter(({ model }) => !model);
    if (headers.at(-1)?.editor.text === '') return;
    const name = headerName(headers.length + 1);
    this.fields.push({
      name,
      label: 'header',
      model: undefined,
      isWhole: false,
      editor: new TextInput(),
    });
  }

  move(by: number): void {
    this.index = Math.max(0, Math.min(this.index + by, this.fields.length - 1));
  }

  /** Moves to the next or the previous field, going round at either end. */
  turn(by: 1 | -1): void {
    this.index = (this.index + by + this.fields.length) % this.fields.length;
  }

  /** Moves to the first required field that is empty, if there is one. */
  goToMissing(): void {
    const missing = this.fields.findIndex((field) => this.isMissing(field));
    if (missing >= 0) this.index = missing;
  }

  /** Whether a required field is empty, and is not covered by a value for the whole object. */
  isMissing({ model, editor }: Field): boolean {
    if (!model?.required || editor.text !== '') return false;
    return !this.fields.some((each) => each.name === model.input.name && each.editor.text !== '');
  }

  /** The values, or undefined if some field is wrong, missing or not yet known. */
  async read(purpose: Purpose): Promise<Filled | undefined> {
    const { callable } = this;
    const given: FieldValue[] = [];
    const headers: unknown[] = [];
    let complete = true;
    this.problem = undefined;
    for (const [field, text] of this.fields.map((each) => [each, each.editor.text] as const)) {
      if (field.edited) field.problem = undefined;
      field.edited = false;
      try {
        if (text !== '' && !field.model) headers.push(await readHeader(text, purpose));
        else if (text !== '') given.push(await readField(callable, field, text, purpose));
        else if (this.isMissing(field) && purpose === 'use') throw new Error('This is required.');
        else if (this.isMissing(field)) complete = false;
      } catch (error) {
        if (field.editor.text === text) field.problem = messageOf(error);
        complete = false;
      }
    }
    if (!complete || [...headers, ...given.map(([, value]) => value)].includes(DEFERRED))
      return undefined;
    try {
      return {
        callable,
        values: valuesFrom(callable, given),
        headers: readHeaders(headers as string[]),
      };
    } catch (error) {
      this.problem = messageOf(error);
      return undefined;
    }
  }

  /** Flags the field whose path variable a failure names, and gives it. */
  blame(error: unknown): Field | undefined {
    const problem = /path variable \{\+?([^}]+)\}.*?(?= \([A-Z]+ |$)/.exec(messageOf(error));
    const field = problem
      ? this.fields.find(({ model }) => model?.variable === problem[1])
      : undefined;
    if (field) field.problem = `The ${problem?.[0]}.`;
    return field;
  }
}
