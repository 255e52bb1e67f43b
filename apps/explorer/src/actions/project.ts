import { messageOf, plural } from '@ethel/tools/usage';
import { openProject } from '../session/project.js';
import type { Session } from '../session/session.js';
import { pick, showPage } from '../sheets/sheets.js';
import { linesOf, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
import { List } from '../viewer/list.js';

export async function reload(session: Session): Promise<void> {
  session.say('Reloading…', theme.warning);
  try {
    const sdk = await session.project.sdk.reload();
    // An environment that is gone is reported, and never swapped for another.
    session.project = await openProject(sdk, session.project.spec, session.project.environment);
    session.say(
      `Reloaded ${sdk.model.client}: ${plural(session.tree.operationCount, 'operation')}.`,
    );
  } catch (error) {
    session.notice = undefined;
    showPage(session, 'Not reloaded · the SDK stays as it was', () =>
      linesOf(messageOf(error), theme.bad),
    );
  }
}

export function chooseEnvironment(session: Session): void {
  const { sdk, spec, environment } = session.project;
  if (sdk.environments.length === 0) {
    throw new Error(
      `${sdk.model.client} has no environments. Give it static methods that make a client.`,
    );
  }
  const list = new List(sdk.environments);
  list.move(sdk.environments.indexOf(environment ?? ''));
  const draw = (name: string): Line => [span(name === environment ? '● ' : '  '), span(name)];
  async function act(name: string): Promise<void> {
    const project = await openProject(sdk, spec, name);
    if (!project.client) throw new Error(project.problem);
    // Its next page would still come from the environment that the header no longer names.
    session.response?.call.cancel();
    session.response = undefined;
    session.project = project;
    session.say(`Requests now go to ${project.baseUrl}`);
  }
  pick(session, 'Environment', list, draw, [{ key: 'enter', does: 'switch', act }]);
}
