import { editValue, fieldChanged } from '../actions/edit.js';
import { send } from '../actions/send.js';
import { isExpression } from '../form/expression.js';
import { asLiteral } from '../form/field.js';
import type { Field } from '../form/field.js';
import type { Key } from '../input/keys.js';
import type { Binding } from '../session/overlays.js';
import type { Session } from '../session/session.js';

/** Has nothing with which to end a string, call a function or assign. */
const INERT = /^[\w.:/@+-]*$/;

/** Gives a key to a field, and says whether it took it. */
export function typeInto(session: Session, field: Field, key: Key): boolean {
  const before = field.editor.text;
  // Text from a response is data, even if it starts as an expression or a file's name does.
  const isFromResponse =
    key.name === 'paste' && key.text?.trim() === session.copied?.replaceAll(/\r\n?/g, '\n').trim();
  if (isFromResponse && isExpression(before) && !INERT.test(key.text?.trim() ?? '')) {
    throw new Error('Not pasted: in an expression, this text from a response could run as code.');
  }
  if (!field.editor.handle(key)) return false;
  const after = field.editor.text;
  if (isFromResponse && after[0] !== before[0]) field.editor.text = asLiteral(after);
  if (after !== before) fieldChanged(session, field);
  return true;
}

export function formKeys(session: Session): Binding[] {
  const { form, copied } = session;
  const field = form?.current;
  const sending: Binding = { keys: ['enter'], hint: ['enter', 'send'], run: () => send(session) };
  if (!form || !field) return [sending];
  return [
    sending,
    {
      keys: ['down', 'ctrl+n'],
      hint: form.fields.length > 1 ? ['↑↓', 'field'] : undefined,
      run: () => form.move(1),
    },
    { keys: ['up', 'ctrl+p'], run: () => form.move(-1) },
    {
      keys: ['ctrl+y'],
      hint: copied === undefined ? undefined : ['^y', 'copied value'],
      run: () => typeInto(session, field, { name: 'paste', text: copied ?? '' }),
    },
    { keys: ['ctrl+o'], hint: ['^o', 'editor'], run: () => editValue(session, field) },
  ];
}
