import { escapeLine } from '../terminal/escape.js';
import { palette } from '../terminal/palette.js';
import type { Palette } from '../terminal/palette.js';
import { titleOf } from './branches.js';
import { countLabel, flagsOf } from './flags.js';
import type { MapBranch, MapKind, MapOperation, MapTree } from './map-tree.js';
import { cells } from './picture/text.js';
import { KINDS, flagCounts, summaryLine } from './summary.js';

/** Paths longer than this push only their own line to the right. */
const WIDEST_TREE: number = 56;

const MARKS = {
  unimplemented: ['·', 'gray'],
  'endpoint-only': ['◇', 'yellow'],
  executing: ['○', 'blue'],
  enumerating: ['●', 'blue'],
} as const satisfies Record<MapKind, [string, keyof Palette]>;

const FLAG_COLOURS = { missing: 'gray', 'not in spec': 'red', deprecated: 'yellow' } as const;

/** `width` is that of `tree` without its colours. */
interface Line {
  tree: string;
  width: number;
  detail: string;
}

function mark(kind: MapKind, paint: Palette): string {
  const [symbol, colour] = MARKS[kind];
  return paint[colour](symbol);
}

function operationDetail(operation: MapOperation, paint: Palette): string {
  const { method, name, variant, status, enumerating, summary } = operation;
  const verb = escapeLine(method).padEnd(6);
  const words = [
    status === 'missing' ? paint.gray(verb) : paint.method(method, verb),
    name !== undefined && escapeLine(name),
    variant !== undefined && paint.cyan(escapeLine(variant)),
    enumerating && paint.blue('(enumerates)'),
    ...flagsOf(operation).map((flag) => paint[FLAG_COLOURS[flag]](`(${flag})`)),
    status === 'missing' && summary !== undefined && paint.gray(escapeLine(summary)),
  ];
  return words.filter(Boolean).join(' ');
}

/** A class is named by itself only where none of its operations names it. */
function details({ endpoints, operations }: MapBranch, paint: Palette): string[] {
  const named = new Set(operations.map(({ name }) => name?.split('.')[0]));
  return [
    ...endpoints
      .filter(({ name }) => !named.has(name))
      .map(({ name }) => `${paint.gray('class ')} ${escapeLine(name)}`),
    ...operations.map((operation) => operationDetail(operation, paint)),
  ];
}

function linesOf(root: MapBranch, paint: Palette): Line[] {
  const lines: Line[] = [];
  const add = (branch: MapBranch, lead: string, indent: string): void => {
    const { kind, children } = branch;
    const name = escapeLine(titleOf(branch));
    const count = countLabel(branch.count);
    const [first = '', ...others] = details(branch, paint);
    const painted =
      kind === 'unimplemented' && branch !== root ? paint.gray(name) : paint.bold(name);
    lines.push({
      tree: `${paint.gray(lead)}${mark(kind, paint)} ${painted}${count && ` ${paint.dim(count)}`}`,
      width: lead.length + 2 + cells(name) + (count ? count.length + 1 : 0),
      detail: first,
    });
    const rail = children.length > 0 ? `${indent}│` : indent;
    for (const detail of others) lines.push({ tree: paint.gray(rail), width: rail.length, detail });
    for (const [at, child] of children.entries()) {
      const last = at === children.length - 1;
      add(child, indent + (last ? '└─' : '├─'), indent + (last ? '  ' : '│ '));
    }
  };
  add(root, '', '');
  return lines;
}

/** The map for a terminal. Colour only repeats what the marks and words say. */
export function mapText(tree: MapTree, color: boolean): string {
  const paint = palette(color);
  const lines = linesOf(tree.root, paint);
  const column = lines.reduce(
    (widest, { width, detail }) =>
      detail && width <= WIDEST_TREE ? Math.max(widest, width) : widest,
    0,
  );
  const kinds = [...KINDS.keys()].map((kind) => `${mark(kind, paint)} ${kind} ${tree.kinds[kind]}`);
  const flags = flagCounts(tree).map(
    ([flag, count]) => `${paint[FLAG_COLOURS[flag]](`(${flag})`)} ${count}`,
  );
  return [
    ...lines.map(({ tree, width, detail }) =>
      detail ? `${tree}${' '.repeat(Math.max(0, column - width) + 2)}${detail}` : tree,
    ),
    '',
    kinds.join('   '),
    ...(flags.length > 0 ? [flags.join('   ')] : []),
    `${paint.bold(summaryLine(tree))}\n`,
  ].join('\n');
}
