import type { ClassModel, LinkModel } from '@ethel/tools';
import type { Neighbourhood } from '@ethel/tools/internal';
import { clip, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
import { classBox, parameterList } from './class-box.js';

const joint = (text: string): Line[number] => span(`  ${text}`, theme.accent);

export const labelOf = ({ member, kind, parameters }: LinkModel): string =>
  kind === 'method' ? member + parameterList(parameters) : member;

const nameOf = ({ name, path }: ClassModel): Line => [
  span(name, theme.strong),
  span(path ? ` ${path}` : '', theme.faint),
];

/** A class in its box, with what leads to it above and what it leads to below. */
export function umlPage(neighbourhood: Neighbourhood, width: number): Line[] {
  const { focus, bases, subclasses, incoming, outgoing } = neighbourhood;
  const ancestors = [focus, ...bases].flatMap(({ base }) => (base ? [base] : []));
  const labelWidth = Math.max(0, ...outgoing.map(({ link }) => labelOf(link).length));

  const above = incoming.map(({ link, class: owner }): Line => [
    span(owner.name, theme.strong),
    span(`.${labelOf(link)}`),
  ]);
  const below: Line[] = [
    ...outgoing.map(({ link, class: target }): Line => [
      span(` ${labelOf(link)} `),
      span(`${'─'.repeat(labelWidth - labelOf(link).length + 1)}▶ `, theme.accent),
      ...nameOf(target),
    ]),
    ...subclasses.map((subclass): Line => [
      span('◁ ', theme.accent),
      ...nameOf(subclass),
      span(' extends it', theme.faint),
    ]),
  ];
  if (ancestors.length > 0) {
    below.unshift([
      span(' extends', theme.faint),
      ...ancestors.flatMap((name) => [span(' ─▷ ', theme.accent), span(name, theme.strong)]),
    ]);
  }
  return [
    ...above.map((line, index) => [joint(index === 0 ? '╭─ ' : '├─ '), ...line]),
    ...(above.length > 0 ? [[joint('▼')]] : []),
    ...classBox(focus, width, below.length > 0),
    ...below.map((line, index) => [joint(index === below.length - 1 ? '╰─' : '├─'), ...line]),
  ].map((line) => clip(line, width));
}
