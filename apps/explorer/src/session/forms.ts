import { findOperation } from '@ethel/tools/internal';
import { CarriedValues } from '../form/carried-values.js';
import type { Field } from '../form/field.js';
import { Form } from '../form/form.js';
import type { Project } from './project.js';

/** The form of each operation that was viewed. Typed text survives a reload. */
export class Forms {
  readonly #carried = new CarriedValues();
  readonly #forms = new Map<string, { form: Form; project: Project }>();
  #last: Form | undefined;

  /** An operation's form, with the rows that it has in this project. */
  of(project: Project, name: string): Form {
    const known = this.#forms.get(name);
    let form = known?.form;
    if (!form || known?.project !== project) {
      const callable = findOperation({ model: project.model, classes: project.sdk.classes }, name);
      if (form) form.callable = callable;
      else form = new Form(callable);
      this.#forms.set(name, { form, project });
    }
    if (form !== this.#last) this.#carried.offer(form);
    return (this.#last = form);
  }

  /** Notes that the user has typed, or sent, what these fields hold. */
  keep(form: Form, fields: Field[]): void {
    for (const field of fields) this.#carried.take(form, field);
    form.addHeaderRow();
  }
}
