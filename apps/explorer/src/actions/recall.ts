import type { HistoryEntry } from '../history/history-file.js';
import type { Session } from '../session/session.js';
import { pick } from '../sheets/sheets.js';
import { age } from '../text/figures.js';
import { headOf } from '../text/graphemes.js';
import { span, spread } from '../text/line.js';
import type { Line } from '../text/line.js';
import { statusStyle, theme, verbStyle } from '../text/style.js';
import { List } from '../viewer/list.js';
import { fieldChanged } from './edit.js';
import { currentForm } from './prepare.js';
import { send } from './send.js';

function entryLine({ status, method, operation, values, time }: HistoryEntry, width: number): Line {
  const typed = Object.entries(values).map(
    ([name, text]) => ` ${name}=${headOf(text, width).replaceAll(/\s+/g, ' ')}`,
  );
  const left = [
    status === undefined ? span('--- ', theme.faint) : span(`${status} `, statusStyle(status)),
    span(method.padEnd(6), verbStyle(method)),
    span(` ${operation} `),
    span(typed.join(''), theme.faint),
  ];
  return spread(left, [span(age(time), theme.faint)], width);
}

function recall(session: Session, { operation, values }: HistoryEntry): void {
  if (!session.tree.goToOperation(operation))
    throw new Error(`The SDK no longer has ${operation}.`);
  const typed = new Map(Object.entries(values));
  for (const field of currentForm(session).fields) {
    field.editor.text = typed.get(field.input.name) ?? '';
    fieldChanged(session, field);
  }
  session.focus = 'form';
}

export function showHistory(session: Session): void {
  const { entries } = session.history;
  if (entries.length === 0) return session.say('Nothing has been sent yet.', theme.warning);
  async function resend(entry: HistoryEntry): Promise<void> {
    recall(session, entry);
    if (!entry.withheld) return send(session);
    session.say(
      `Type ${entry.withheld.join(' and ')} again: history keeps no credentials or very long values.`,
      theme.warning,
    );
  }
  pick(session, 'History', new List(entries), entryLine, [
    { key: 'enter', does: 'fill the form', act: (entry) => recall(session, entry) },
    { key: 'a', does: 'send again', act: resend },
  ]);
}
