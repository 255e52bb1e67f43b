import type { MapKind, MapOperation } from '@ethel/tools/internal';
import { lineWidth, span, spread } from '../text/line.js';
import type { Line, Span } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';
import type { Style } from '../text/style.js';
import type { TreeRow } from './tree-rows.js';

/** Below this width, indents and columns give way to names. */
const NARROW = 36;
const NAME_COLUMN = 26;

/** The same marks as `ethel map` prints. */
export const KIND_MARKS: Record<MapKind, Span> = {
  unimplemented: span('·', theme.faint),
  'endpoint-only': span('◇', theme.warning),
  executing: span('○', { colour: 'blue' }),
  enumerating: span('●', { colour: 'blue' }),
};

export function flagsOf({ status, deprecated }: MapOperation): Line {
  return [
    ...(status === 'missing' ? [span(' (missing)', theme.faint)] : []),
    ...(status === 'unknown' ? [span(' (not in spec)', theme.bad)] : []),
    ...(deprecated ? [span(' (deprecated)', theme.warning)] : []),
  ];
}

function verbOf({ method, status }: MapOperation, width: number): Span {
  return span(`${method.padEnd(width)} `, status === 'missing' ? theme.faint : verbStyle(method));
}

function marked(text: string, offset: number, matched: ReadonlySet<number>, style: Style): Line {
  const runs: Line = [];
  for (const { 0: character, index } of text.matchAll(/[^]/gu)) {
    const wanted = matched.has(offset + index) ? theme.match : style;
    const last = runs.at(-1);
    if (last?.style === wanted) last.text += character;
    else runs.push(span(character, wanted));
  }
  return runs;
}

function resultLine(operation: MapOperation, matched: ReadonlySet<number>, width: number): Line {
  const name = operation.name === undefined ? '' : `${operation.name} `;
  const column = name && width >= 2 * NAME_COLUMN ? NAME_COLUMN : 0;
  return [
    verbOf(operation, width < NARROW ? 4 : 6),
    ...marked(name, 0, matched, theme.plain),
    span(' '.repeat(Math.max(0, column - name.length))),
    ...marked(operation.variant ?? operation.path, name.length, matched, theme.faint),
    ...flagsOf(operation),
  ];
}

function nameOf(operation: MapOperation, withClass: boolean): Line {
  const { name } = operation;
  if (!name) {
    const summary = span(operation.summary ? ` ${operation.summary}` : '', theme.faint);
    return [span('(missing)', theme.faint), ...flagsOf(operation).slice(1), summary];
  }
  const memberStart = name.indexOf('.') + 1;
  return [
    span(withClass ? name.slice(0, memberStart) : '', theme.faint),
    span(name.slice(memberStart)),
    ...flagsOf(operation),
  ];
}

/** The operations of one path line up, and all name their class or none does. */
function operationLine(operation: MapOperation, all: MapOperation[], width: number): Line {
  const verbWidth = all.reduce((most, { method }) => Math.max(most, method.length), 0);
  const room = width - verbWidth - 1;
  const withClass = all.every((each) => !each.name || lineWidth(nameOf(each, true)) <= room);
  return [verbOf(operation, verbWidth), ...nameOf(operation, withClass)];
}

export function treeLine(row: TreeRow, folded: boolean, width: number): Line {
  const { branch, operation, depth, matched } = row;
  if (operation && matched) return resultLine(operation, matched, width);
  const step = width < NARROW ? 1 : 2;
  const indent = ' '.repeat(Math.min((operation ? depth + 1 : depth) * step, width >> 1));
  if (operation) {
    return [span(indent), ...operationLine(operation, branch.operations, width - indent.length)];
  }
  const { kind, path, segment, count } = branch;
  return spread(
    [
      span(`${indent}${folded ? '▸' : '▾'} `, theme.faint),
      KIND_MARKS[kind],
      span(
        ` /${path === '/' ? '' : segment}`,
        kind === 'unimplemented' ? theme.faint : theme.strong,
      ),
    ],
    count?.total ? [span(`${count.implemented}/${count.total}`, theme.faint)] : [],
    width,
  );
}
