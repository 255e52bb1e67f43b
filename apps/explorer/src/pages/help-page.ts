import { KIND_MARKS } from '../operations/tree-line.js';
import { fit, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';

const COLUMN = 38;

function section(title: string, keys: Record<string, string>): Line[] {
  return [
    [span(title, theme.heading)],
    ...Object.entries(keys).map(([key, does]) => [span(key.padEnd(11), theme.strong), span(does)]),
  ];
}

const MOVING = section('Move', {
  '↑↓ j k': 'row',
  'PgUp PgDn': 'page; g G for either end',
  '←→ space': 'fold; - + for all',
  tab: 'next pane; z to zoom it',
  '/': 'search this pane',
  esc: 'cancel the request; back',
  q: 'quit',
});
const OPERATION = section('Operation', {
  enter: 'open its form; send it',
  a: 'send from any pane',
  c: 'show and copy as cURL',
  u: 'draw its class as UML',
  i: 'inspect client, endpoint',
  o: 'open its source',
  r: 'reload the SDK',
  e: 'switch environment',
  H: 'history',
  L: 'what the SDK printed',
});
const FORM = section('Form', {
  '↑↓': 'field; esc to stop typing',
  'ctrl+o': 'edit the value in $EDITOR',
  'ctrl+y': 'put in the copied value',
  '=code': 'a JavaScript expression',
  '@file': "a file's content",
});
const RESPONSE = section('Response', {
  m: 'next page',
  '[ ]': 'body, headers, request',
  'n N': 'next and previous match',
  enter: 'read a long string',
  y: 'copy the value',
  s: 'save the body to a file',
});
const PATHS: Line[] = [
  [span('Paths', theme.heading)],
  ...Object.entries(KIND_MARKS).map(([kind, mark]) => [mark, span(`${' '.repeat(10)}${kind}`)]),
];

/** Every key, in two columns where they fit. */
export function helpPage(width: number): Line[] {
  const left = [...MOVING, [], ...OPERATION];
  const right = [...FORM, [], ...RESPONSE, [], ...PATHS];
  if (width < 2 * COLUMN) return [...left, [], ...right];
  return left.map((line, row) => [...fit(line, COLUMN), ...(right[row] ?? [])]);
}
