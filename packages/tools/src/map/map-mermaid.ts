import { mermaidText } from '../html/mermaid-text.js';
import { light } from '../html/palette.js';
import { titleOf } from './branches.js';
import { countLabel, operationLabel } from './flags.js';
import type { MapBranch, MapKind, MapOperation, MapTree } from './map-tree.js';
import { KINDS, summaryLine } from './summary.js';

const STYLES: Record<MapKind, string> = {
  enumerating: `fill:${light('blue')},stroke:${light('blue')},color:${light('card')}`,
  executing: `fill:${light('card')},stroke:${light('blue')},stroke-width:2px,color:${light('ink')}`,
  'endpoint-only': `fill:${light('yellowTint')},stroke:${light('yellow')},stroke-width:2px,color:${light('ink')}`,
  unimplemented: `fill:#eef1f5,stroke:${light('grey')},color:${light('muted')}`,
};

const styleName = (kind: MapKind): string => kind.replace('-only', 'Only');

function operationLine(operation: MapOperation): string {
  const text = mermaidText(operationLabel(operation));
  const marked = operation.deprecated ? `<s>${text}</s>` : text;
  return operation.status === 'missing' ? `<span style='opacity: 0.6'>${marked}</span>` : marked;
}

function label(branch: MapBranch): string {
  const { count, operations, endpoints } = branch;
  const title = `<b>${mermaidText(titleOf(branch))}</b> ${countLabel(count)}`.trimEnd();
  const idle = operations.every(({ status }) => status === 'missing') ? endpoints : [];
  return [
    title,
    ...idle.map(({ name }) => mermaidText(name)),
    ...operations.map(operationLine),
  ].join('<br>');
}

/** The map as a Mermaid flowchart. */
export function mapMermaid(tree: MapTree): string {
  const lines: string[] = [];
  let next = 0;
  const add = (branch: MapBranch, parent?: string): void => {
    const id = `n${next++}`;
    const node = `${id}("${label(branch)}"):::${styleName(branch.kind)}`;
    lines.push(parent ? `${parent} --- ${node}` : node);
    for (const child of branch.children) add(child, id);
  };
  add(tree.root);

  const kinds = [...KINDS.keys()];
  lines.push(
    'subgraph legend[Legend]',
    '  direction LR',
    ...kinds.map((kind, at) => `  k${at}("${kind} ${tree.kinds[kind]}"):::${styleName(kind)}`),
    'end',
    'legend ~~~ n0',
    ...kinds.map((kind) => `classDef ${styleName(kind)} ${STYLES[kind]}`),
    `style legend fill:none,stroke:${light('border')}`,
  );
  return [
    '---',
    `title: ${summaryLine(tree)}`,
    'config: { flowchart: { wrappingWidth: 600, nodeSpacing: 30, rankSpacing: 110 } }',
    '---',
    'flowchart LR',
    ...lines.map((line) => `  ${line}`),
    '',
  ].join('\n');
}
