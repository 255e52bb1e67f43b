import { askToSave, copyValue, selectedText } from '../actions/keep.js';
import { filterResponse, searchResponse } from '../actions/search.js';
import { TABS } from '../call/response-view.js';
import type { ResponseView } from '../call/response-view.js';
import type { Binding } from '../session/overlays.js';
import type { Session } from '../session/session.js';
import { scrollKeys } from '../sheets/scroll-keys.js';
import { showPage } from '../sheets/sheets.js';
import { JsonViewer } from '../viewer/json-viewer.js';
import { Pager } from '../viewer/pager.js';
import type { Viewer } from '../viewer/viewer.js';

function jsonKeys(session: Session, viewer: JsonViewer): Binding[] {
  const isText = typeof viewer.selection === 'string';
  const read = (): unknown => showPage(session, viewer.path, Pager.of(selectedText(viewer)));
  return [
    { keys: ['enter'], run: () => (isText ? read() : viewer.toggle()) },
    { keys: ['space'], run: () => viewer.toggle() },
    { keys: ['left', 'h'], run: () => viewer.fold() },
    { keys: ['right', 'l'], run: () => viewer.unfold() },
    { keys: ['-', '+', '='], run: (key) => viewer.foldAll(key === '-') },
  ];
}

function searchKeys(session: Session, viewer: Viewer): Binding[] {
  const find: Binding = {
    keys: ['/'],
    hint: ['/', 'find'],
    run: () => searchResponse(session, viewer),
  };
  if (!viewer.searching) return [find];
  return [
    {
      keys: ['n', 'N'],
      hint: ['n', 'next match'],
      run: (key) => viewer.nextMatch(key === 'n' ? 1 : -1),
    },
    { keys: ['escape'], run: () => viewer.search('') },
    find,
  ];
}

function bodyKeys(session: Session, response: ResponseView): Binding[] {
  const { body, operation, call, filter } = response;
  if (!body) return [];
  const saving: Binding = {
    keys: ['s'],
    hint: ['s', 'save'],
    run: () => askToSave(session, operation, body),
  };
  const source = call.body?.viewer;
  if (!(source instanceof JsonViewer)) return [saving];
  const clearing: Binding = {
    keys: ['escape'],
    hint: ['esc', 'unfilter'],
    run: () => (response.filter = undefined),
  };
  return [
    {
      keys: ['f', '|'],
      hint: ['f', 'filter'],
      run: () => filterResponse(session, response, source),
    },
    ...(filter ? [clearing] : []),
    saving,
  ];
}

export function responseKeys(session: Session): Binding[] {
  const { response } = session;
  if (!response) return [];
  const { viewer } = response;
  const show = (tab: number): void => void (response.tab = (tab + TABS.length) % TABS.length);
  const copying: Binding = {
    keys: ['y'],
    hint: ['y', 'copy'],
    run: () => copyValue(session, response),
  };
  return [
    ...(viewer ? [...searchKeys(session, viewer), ...scrollKeys(viewer), copying] : []),
    ...(viewer instanceof JsonViewer ? jsonKeys(session, viewer) : []),
    {
      keys: ['[', ']'],
      hint: ['[ ]', 'tabs'],
      run: (key) => show(response.tab + (key === ']' ? 1 : -1)),
    },
    ...(response.tab === 0 ? bodyKeys(session, response) : []),
  ];
}
