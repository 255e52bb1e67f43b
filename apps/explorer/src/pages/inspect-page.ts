import type { EthelRequest } from '@ethel/core';
import type { ClassModel, LinkModel, SourceDetails } from '@ethel/tools';
import { typeText } from '@ethel/tools/internal';
import type { Callable, Values } from '@ethel/tools/internal';
import { displayPath, messageOf, plural } from '@ethel/tools/usage';
import type { Project } from '../session/project.js';
import type { Entry } from '../sheets/outline-sheet.js';
import { span } from '../text/line.js';
import { theme } from '../text/style.js';
import { fieldsOpener } from './shape-entries.js';
import { labelOf } from './uml-page.js';
import { valueEntry } from './value-entries.js';
import type { Ways } from './ways.js';

export interface Inspected {
  project: Project;
  callable?: Callable | undefined;
  /** These two are absent while the form lacks a value. */
  values?: Values | undefined;
  endpoint?: object | undefined;
  /** Tells which values are credentials. */
  request?: EthelRequest | undefined;
}

function heading(title: string, { source }: SourceDetails, follow: Entry['follow']): Entry {
  const place = source ? `  ${displayPath(source.file)}:${source.line}` : '';
  return { line: () => [span(title, theme.heading), span(place, theme.faint)], follow };
}

function fact(name: string, text: string | undefined, members?: Entry['members']): Entry[] {
  return text ? [{ line: () => [span(name, theme.key), span(`: ${text}`)], members }] : [];
}

/** A link that takes no arguments opens into the live endpoint. Any other leads to its class. */
function linkEntry(
  owner: object | undefined,
  link: LinkModel,
  inspected: Inspected,
  ways: Ways,
): Entry {
  const line: Entry['line'] = () => [
    span(labelOf(link)),
    span(' ─▶ ', theme.accent),
    span(link.target, theme.strong),
  ];
  const target = inspected.project.model.classes.find(({ name }) => name === link.target);
  if (!owner || !target || link.kind !== 'getter') {
    return { line, follow: ['follow', () => ways.toClass(link.target)] };
  }
  function members(): Entry[] {
    try {
      const endpoint = Reflect.get(owner!, link.member) as object;
      return objectEntries(endpoint, target!, inspected, ways);
    } catch (error) {
      return [valueEntry('error', messageOf(error), inspected.request)];
    }
  }
  return { line, members };
}

function objectEntries(
  object: object | undefined,
  model: ClassModel,
  inspected: Inspected,
  ways: Ways,
): Entry[] {
  const { links, path, role } = model;
  const opener = (): Entry[] => links.map((link) => linkEntry(object, link, inspected, ways));
  return [
    ...(object
      ? [valueEntry('object', object, inspected.request)]
      : fact('object', 'Fill in the form to see it.')),
    ...fact('path', role === 'client' ? undefined : path),
    ...fact('links', links.length > 0 ? plural(links.length, 'link') : undefined, opener),
  ];
}

function operationEntries(
  { operation, action, shapes = {} }: Callable,
  { values, request }: Inspected,
): Entry[] {
  const { method, path, result, returnType, yieldsItems, meta } = operation;
  const named = (name: string, value: object = {}): Entry[] =>
    Object.keys(value).length > 0 ? [valueEntry(name, value, request)] : [];
  return [
    ...fact('request', action ? undefined : `${method} ${path}`),
    ...named('inputs', values),
    ...(result
      ? fact(
          yieldsItems ? 'each item' : 'returns',
          typeText(result, shapes),
          fieldsOpener(result, shapes),
        )
      : fact('returns', returnType)),
    ...named('meta', meta),
  ];
}

/** The live client and endpoint, with where they are declared. */
export function inspectPage(inspected: Inspected, ways: Ways): Entry[] {
  const { project, callable, endpoint } = inspected;
  const { model, client, environment, headers = {} } = project;
  const ofClass = (title: string, owner: ClassModel): Entry =>
    heading(title, owner, ['show the class', () => ways.toClass(owner.name)]);
  const clientModel = model.classes.find(({ name }) => name === model.client)!;
  const ofClient = [
    ofClass('Client', clientModel),
    ...objectEntries(client, clientModel, inspected, ways),
    ...fact('environment', environment),
    ...(Object.keys(headers).length > 0
      ? [valueEntry('extra headers', headers, inspected.request)]
      : []),
  ];
  if (!callable) return ofClient;
  const { operation, route } = callable;
  const ofEndpoint = [
    ofClass('Endpoint', callable.endpoint),
    ...objectEntries(endpoint, callable.endpoint, inspected, ways),
    ...fact('reached by', ['client', ...route.map(labelOf)].join('.')),
  ];
  return [
    ...ofClient,
    ...(callable.endpoint === clientModel ? [] : ofEndpoint),
    heading(operation.name, operation, ['open its form', () => ways.toOperation(operation.name)]),
    ...operationEntries(callable, inspected),
  ];
}
