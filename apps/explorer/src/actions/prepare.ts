import type { Client } from '@ethel/core';
import type { Values } from '@ethel/tools/internal';
import type { Form } from '../form/form.js';
import type { Session } from '../session/session.js';

export function currentForm(session: Session): Form {
  if (!session.form) throw new Error('Go to an operation of the SDK first.');
  return session.form;
}

export function currentClient({ project }: Session): Client {
  if (!project.client) throw new Error(project.problem);
  return project.client;
}

/** The form's values. If one is wrong, the focus goes to its field and there are none. */
export async function valuesOf(session: Session, form: Form): Promise<Values | undefined> {
  for (const field of form.fields) field.problem = undefined;
  const values = await form.read('use');
  if (!values) goToProblem(session, form);
  return values;
}

export function goToProblem(session: Session, form: Form): void {
  form.index = Math.max(
    0,
    form.fields.findIndex(({ problem }) => problem),
  );
  session.focus = 'form';
}
