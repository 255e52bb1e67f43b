import { toCurl } from '@ethel/tools';
import { invoke, neighbourhoodOf, reachEndpoint } from '@ethel/tools/internal';
import { dryRun } from '../form/dry-run.js';
import { inspectPage } from '../pages/inspect-page.js';
import { umlPage } from '../pages/uml-page.js';
import type { Session } from '../session/session.js';
import { showPage } from '../sheets/sheets.js';
import { Pager } from '../viewer/pager.js';
import { currentClient, currentForm, valuesOf } from './prepare.js';

export async function showCurl(session: Session): Promise<void> {
  const [form, client] = [currentForm(session), currentClient(session)];
  const values = await valuesOf(session, form);
  if (!values) return;
  const command = await toCurl(client, (view) => invoke(view, form.callable, values));
  session.host.copy(command);
  showPage(session, 'cURL · copied to the clipboard', Pager.of(command)).open = true;
}

export function showUml(session: Session): void {
  const { model } = session.project.sdk;
  const name =
    session.form?.callable.endpoint.name ?? session.tree.list.current?.branch.endpoints[0]?.name;
  const neighbourhood = neighbourhoodOf(model, name ?? model.client);
  if (neighbourhood) {
    showPage(session, `UML · ${neighbourhood.focus.name}`, (width) =>
      umlPage(neighbourhood, width),
    );
  }
}

/** Shows the live objects: the client, and the endpoint as the form's values make it. */
export async function showObjects(session: Session): Promise<void> {
  const { form } = session;
  const client = currentClient(session);
  const values = await form?.read('preview');
  const endpoint = form && values && (await reachEndpoint(client, form.callable, values));
  const request = form && values && (await dryRun(client, form, values)).request;
  const inspected = { project: session.project, callable: form?.callable, endpoint, request };
  showPage(session, 'Inspect', (width) => inspectPage(inspected, width));
}
