import type { ResponseView } from '../call/response-view.js';
import { FilteredBody } from '../filter/filtered-body.js';
import { pathValuesIn } from '../form/path-values.js';
import { TextInput } from '../input/text-input.js';
import type { Session } from '../session/session.js';
import { theme } from '../text/style.js';
import type { JsonViewer } from '../viewer/json-viewer.js';
import type { Viewer } from '../viewer/viewer.js';
import { fieldChanged } from './edit.js';

export function searchOperations(session: Session): void {
  const { tree } = session;
  const input = new TextInput();
  const origin = tree.list.current;
  session.focus = 'operations';
  tree.search('');

  function choose(): void {
    if (!tree.list.current) return;
    session.prompt = undefined;
    tree.goTo(tree.list.current);
    const { form } = session;
    if (!form) return;
    const values = pathValuesIn(input.text, form);
    for (const [field, text] of values) {
      field.editor.text = text;
      fieldChanged(session, form, field);
    }
    session.openForm();
    if (values.length > 0) form.goToMissing();
  }
  function cancel(): void {
    session.prompt = undefined;
    tree.goTo(origin);
  }
  session.prompt = {
    label: '/',
    input,
    onChange: (text) => tree.search(text),
    bindings: [
      { keys: ['down', 'ctrl+n', 'tab'], hint: ['↑↓', 'move'], run: () => tree.list.move(1) },
      { keys: ['up', 'ctrl+p', 'shift+tab'], run: () => tree.list.move(-1) },
      { keys: ['enter'], hint: ['enter', 'choose'], run: choose },
      { keys: ['escape'], hint: ['esc', 'cancel'], run: cancel },
    ],
  };
}

/** Searches on Enter, since typing must stay quick in a response of any size. */
export function searchResponse(session: Session, viewer: Viewer): void {
  const input = new TextInput();
  function close(key: string): unknown {
    session.prompt = undefined;
    return key === 'enter' && viewer.search(input.text);
  }
  session.prompt = {
    label: 'Find ',
    input,
    bindings: [
      { keys: ['enter'], hint: ['enter', 'find'], run: close },
      { keys: ['escape'], hint: ['esc', 'cancel'], run: close },
    ],
  };
}

/** Asks for a filter on a JSON body. An empty one shows the whole body again. */
export function filterResponse(session: Session, response: ResponseView, source: JsonViewer): void {
  const input = new TextInput(response.filter?.text);
  const close = (): void => void (session.prompt = undefined);
  function apply(): void {
    const text = input.text.trim();
    response.filter = text ? new FilteredBody(source, text) : undefined;
    close();
  }
  session.prompt = {
    label: 'Filter ',
    input,
    bindings: [
      { keys: ['enter'], hint: ['enter', 'apply'], run: apply },
      { keys: ['escape'], hint: ['esc', 'cancel'], run: close },
    ],
  };
  session.say(
    'Type a word, a test such as .state=open, or paths such as .id, .user.login',
    theme.faint,
  );
}
