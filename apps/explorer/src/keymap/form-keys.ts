import { editValue, fieldChanged } from '../actions/edit.js';
import { send } from '../actions/send.js';
import { isExpression } from '../form/expression.js';
import { asLiteral, choicesOf } from '../form/field.js';
import type { Field } from '../form/field.js';
import type { Form } from '../form/form.js';
import type { Key } from '../input/keys.js';
import type { Binding } from '../session/overlays.js';
import type { Session } from '../session/session.js';

/** Text that cannot end a string, call a function or assign. */
const INERT = /^[\w.:/@+-]*$/;

/**
 * The choices to cycle through, starting with the empty one, if the field is empty or holds one of
 * them.
 */
function cycleOf(field: Field): string[] {
  const cycle = ['', ...choicesOf(field)];
  return cycle.length > 1 && cycle.includes(field.editor.text) ? cycle : [];
}

function choose(session: Session, form: Form, field: Field, by: 1 | -1): void {
  const cycle = cycleOf(field);
  field.editor.text = cycle.at((cycle.indexOf(field.editor.text) + by) % cycle.length)!;
  fieldChanged(session, form, field);
}

/** Gives a key to a field, and says whether it took it. */
export function typeInto(session: Session, form: Form, field: Field, key: Key): boolean {
  if (/^(left|right)$/.test(key.name) && cycleOf(field).length > 0) return false;
  const { isCarried } = field;
  if (isCarried && (key.text !== undefined || key.name === 'backspace')) field.editor.text = '';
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
  if (isCarried || after !== before) fieldChanged(session, form, field);
  return true;
}

export function formKeys(session: Session): Binding[] {
  const { form, copied } = session;
  const field = form?.current;
  const sending: Binding = { keys: ['enter'], hint: ['enter', 'send'], run: () => send(session) };
  if (!form || !field) return [sending];
  return [
    sending,
    // Tab never leaves the form, so that what is typed next is still text.
    {
      keys: ['tab', 'shift+tab'],
      hint: ['tab', 'field'],
      run: (key) => form.turn(key === 'tab' ? 1 : -1),
    },
    {
      keys: ['left', 'right'],
      hint: cycleOf(field).length > 0 ? ['←→', 'choose'] : undefined,
      run: (key) => choose(session, form, field, key === 'right' ? 1 : -1),
    },
    { keys: ['down', 'ctrl+n'], run: () => form.move(1) },
    { keys: ['pagedown', 'pageup'], run: (key) => form.move(key === 'pagedown' ? 8 : -8) },
    { keys: ['up', 'ctrl+p'], run: () => form.move(-1) },
    {
      keys: ['ctrl+y'],
      hint: copied === undefined ? undefined : ['^y', 'copied value'],
      run: () => typeInto(session, form, field, { name: 'paste', text: copied ?? '' }),
    },
    { keys: ['ctrl+o'], hint: ['^o', 'editor'], run: () => editValue(session, form, field) },
  ];
}
