import type { ClassModel, InputModel, OperationModel } from '@ethel/tools';
import { callablesOf } from '@ethel/tools/internal';
import { fit, lineWidth, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';

const STEREOTYPES = { client: '«client»', endpoint: '«endpoint»', enumerating: '«enumerating»' };

export const parameterList = (parameters: InputModel[]): string =>
  `(${parameters.map(({ name, required }) => (required ? name : `${name}?`)).join(', ')})`;

export interface BoxRow {
  line: Line;
  /** The name of the operation that it shows. */
  operation?: string;
}

function operationRows(owner: ClassModel): BoxRow[] {
  const operations = callablesOf(owner);
  // The heading has the class's path, and a long one would push the rest of each row out of view.
  const base = (owner.path?.length ?? 0) > 16 ? owner.path! : undefined;
  const short = (path: string): string =>
    base && path.startsWith(base) ? `…${path.slice(base.length)}` : path;
  const signatures = operations.map(({ member, parameters }) =>
    member === undefined ? 'enumerate' : member + parameterList(parameters),
  );
  const signatureWidth = Math.min(36, Math.max(...signatures.map(({ length }) => length)));
  const verbWidth = Math.max(...operations.map(({ method }) => method.length));
  return operations.map(({ name, method, path }, index) => ({
    operation: name,
    line: [
      span(`${signatures[index]?.padEnd(signatureWidth)}  `),
      span(method.padEnd(verbWidth + 1), verbStyle(method)),
      span(method === 'ACTION' ? '' : short(path), theme.faint),
    ],
  }));
}

/** A class as UML draws it: its name, then its fields, then its executing methods. */
export function classBox(model: ClassModel, room: number, joinedBelow: boolean): BoxRow[] {
  const heading = [
    span(model.name, theme.heading),
    span(` ${STEREOTYPES[model.role]} ${model.path ?? ''}`, theme.faint),
  ];
  const fields = model.fields.map(({ name, type, required }): Line => [
    span(required ? name : `${name}?`),
    span(type ? `: ${type}` : '', theme.faint),
  ]);
  const compartments: BoxRow[][] = [
    [{ line: heading }],
    fields.map((line) => ({ line })),
    operationRows(model),
  ].filter((lines) => lines.length > 0);
  const width = Math.min(
    room - 4,
    Math.max(...compartments.flat().map(({ line }) => lineWidth(line))),
  );
  const rule = (left: string, joint: string, right: string): BoxRow => ({
    line: [span(`${left}─${joint}${'─'.repeat(width)}${right}`, theme.accent)],
  });
  return [
    rule('┌', '─', '┐'),
    ...compartments.flatMap((lines, index) => [
      ...(index > 0 ? [rule('├', '─', '┤')] : []),
      ...lines.map(({ line, operation }) => ({
        operation,
        line: [span('│ ', theme.accent), ...fit(line, width), span(' │', theme.accent)],
      })),
    ]),
    rule('└', joinedBelow ? '┬' : '─', '┘'),
  ];
}
