import { adaptive, verbColour } from '../../src/html/palette.js';
import { flagsOf } from '../../src/map/flags.js';
import type { MapBranch, MapOperation } from '../../src/map/map-tree.js';
import type { SourceDetails } from '../../src/model/model.js';
import { element } from '../page/dom.js';

function verb({ method, status }: MapOperation): HTMLElement {
  const made = element('b', 'method', method);
  made.style.color = adaptive(status === 'missing' ? 'muted' : verbColour(method));
  return made;
}

function tags(operation: MapOperation): HTMLElement[] {
  const { variant, enumerating } = operation;
  return [
    ...(variant === undefined ? [] : [element('span', 'tag', variant)]),
    ...[...(enumerating ? ['enumerates'] : []), ...flagsOf(operation)].map((tag) =>
      element('span', `tag ${tag.replaceAll(' ', '-')}`, tag),
    ),
  ];
}

/** What a path has. `inFull` adds what each thing is for and where it is written. */
export function describeBranch(branch: MapBranch, inFull: boolean): HTMLElement[] {
  const { path, kind, count, endpoints, operations } = branch;
  const item = ({ summary, source }: SourceDetails, ...heading: Node[]): HTMLElement =>
    element(
      'li',
      '',
      element('div', 'heading', ...heading),
      inFull && summary !== undefined && element('p', 'summary', summary),
      inFull && source && element('code', 'source', `${source.file}:${source.line}`),
    );
  const name = (text: string | undefined): HTMLElement[] =>
    text === undefined ? [] : [element('code', '', text)];

  const share = count?.total ? ` · ${count.implemented} of ${count.total} here and below` : '';
  return [
    element('h2', '', path),
    element('p', 'summary', kind + share),
    element(
      'ul',
      '',
      ...endpoints.map((each) => item(each, element('b', 'method', 'class'), ...name(each.name))),
      ...operations.map((each) => item(each, verb(each), ...name(each.name), ...tags(each))),
    ),
  ];
}
