import type { MapKind, MapOperation } from '@ethel/tools/internal';
import { lineWidth, span, spread } from '../text/line.js';
import type { Line, Span } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';
import type { Style } from '../text/style.js';
import type { TreeRow } from './tree-rows.js';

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

function verbOf({ method, status }: MapOperation): Span {
  return span(`${method.padEnd(4)} `, status === 'missing' ? theme.faint : verbStyle(method));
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

function resultLine(operation: MapOperation, matched: ReadonlySet<number>): Line {
  const name = operation.name === undefined ? '' : `${operation.name} `;
  return [
    verbOf(operation),
    ...marked(name, 0, matched, theme.plain),
    ...marked(operation.path, name.length, matched, theme.faint),
    ...flagsOf(operation),
  ];
}

function operationLine(operation: MapOperation, indent: Span, width: number): Line {
  const { name = '' } = operation;
  const memberStart = name.indexOf('.') + 1;
  const start = [indent, verbOf(operation)];
  const member = span(name.slice(memberStart));
  const flags = name
    ? flagsOf(operation)
    : [span('(missing)', theme.faint), ...flagsOf(operation).slice(1)];
  const whole = [...start, span(name.slice(0, memberStart), theme.faint), member, ...flags];
  return lineWidth(whole) <= width ? whole : [...start, member, ...flags];
}

export function treeLine(row: TreeRow, folded: boolean, width: number): Line {
  const { branch, operation, depth, matched } = row;
  if (operation && matched) return resultLine(operation, matched);
  const indent = ' '.repeat(Math.min(depth * (width < 36 ? 1 : 2), width >> 1));
  if (operation)
    return operationLine(operation, span(`${indent}${width < 36 ? ' ' : '  '}`), width);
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
