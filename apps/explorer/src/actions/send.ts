import { invoke } from '@ethel/tools/internal';
import { Call } from '../call/call.js';
import { requestBodyLines, targetLine } from '../call/message-lines.js';
import { ResponseView } from '../call/response-view.js';
import { dryRun } from '../form/dry-run.js';
import { keepable } from '../history/keepable.js';
import type { Session } from '../session/session.js';
import { confirm } from '../sheets/sheets.js';
import { currentClient, currentForm, goToProblem, valuesOf } from './prepare.js';

const SAFE_METHODS = new Set(['GET', 'HEAD', 'OPTIONS']);
const TICK_MS = 100;

/** Gets a call's value or its next page, and keeps its clock running meanwhile. */
export async function advance(session: Session, call: Call): Promise<void> {
  const ticker = setInterval(() => call.busy && session.changes.now(), TICK_MS).unref();
  await call.advance();
  clearInterval(ticker);
}

export async function send(session: Session): Promise<void> {
  const [form, client] = [currentForm(session), currentClient(session)];
  if (session.preparing) return;
  const attempt = (session.preparing = {});
  const { callable, texts } = form;
  const values = await valuesOf(session, form);
  const plan = values && (await dryRun(client, form, values));
  if (session.preparing !== attempt) return;
  session.preparing = undefined;
  if (!values || !plan || plan.flagged) return goToProblem(session, form);

  const { name, path, method: declared } = callable.operation;
  const { method = declared, url = session.project.baseUrl + path } = (form.preview = plan.preview);

  const start = async (): Promise<void> => {
    const call = new Call(client, (view) => invoke(view, callable, values), session.changes.soon);
    const response = new ResponseView(call, name, plan.request);
    const time = new Date().toISOString();
    session.response?.call.cancel();
    session.response = response;
    session.focus = 'response';
    session.changes.now();
    await advance(session, call);
    const status = call.exchange?.response.status;
    session.history.add({
      time,
      operation: name,
      method,
      status,
      ...keepable(texts, response.request),
    });
  };
  if (session.yes || (SAFE_METHODS.has(method) && SAFE_METHODS.has(declared))) return start();
  const lines = [targetLine(method, url), ...(plan.request ? requestBodyLines(plan.request) : [])];
  confirm(session, `Send ${name}?`, lines, 'send', start);
}
