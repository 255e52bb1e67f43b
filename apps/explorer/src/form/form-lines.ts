import { graphemes } from '../text/graphemes.js';
import { clip, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';
import { wrap } from '../text/wrap.js';
import type { Field } from './field.js';
import type { Form } from './form.js';

function atMost(rows: number, line: Line, width: number): Line[] {
  const lines = wrap(line, width);
  if (lines.length <= rows) return lines;
  return [...lines.slice(0, rows - 1), clip(lines.slice(rows - 1, rows + 1).flat(), width)];
}

function targetLines({ preview, callable }: Form, baseUrl: string, width: number): Line[] {
  const method = preview.method ?? callable.operation.method;
  const base = baseUrl.replace(/\/?(\?.*)?$/, '');
  const url = preview.url ?? base + callable.operation.path;
  const own = url.startsWith(base) ? url.slice(base.length) : url;
  const address = [span(url.slice(0, url.length - own.length), theme.faint), span(own)];
  return atMost(3, address, Math.max(1, width - method.length - 1)).map((line, row) => [
    span(row === 0 ? `${method} ` : ' '.repeat(method.length + 1), verbStyle(method)),
    ...line,
  ]);
}

function placeholder({ input: { kind, choices } }: Field): string {
  if (choices) return choices.join(' | ');
  if (kind === 'date') return 'a date, as 2026-01-31';
  if (kind === 'json') return 'JSON, @file or =expression';
  if (kind === 'bytes') return '@file';
  return kind === 'boolean' ? 'true | false' : '';
}

function valueLine(field: Field, width: number, focused: boolean): Line {
  const hint = field.editor.text === '' ? placeholder(field) : '';
  if (!hint) return field.editor.line(width, focused);
  const [first = '', ...rest] = graphemes(hint);
  return [span(first, focused ? theme.cursor : theme.faint), span(rest.join(''), theme.faint)];
}

function fieldLines(field: Field, width: number, focused: boolean): Line[] {
  const { input, problem } = field;
  const bar = span(
    focused ? '┃ ' : '│ ',
    problem ? theme.bad : focused ? theme.accent : theme.faint,
  );
  const label = [
    span(input.name, focused ? theme.heading : theme.strong),
    span(input.required ? '*' : '', theme.bad),
    span(input.type ? ` ${input.type.replaceAll(/\s+/g, ' ')}` : '', theme.keyword),
    span(input.summary ? `  ${input.summary}` : '', theme.faint),
  ];
  return [
    ...atMost(focused ? 2 : 1, label, width),
    [bar, ...valueLine(field, width - 2, focused)],
    ...(problem ? atMost(3, [span(problem, theme.bad)], width - 2) : []).map((line) => [
      bar,
      ...line,
    ]),
  ];
}

/** The verb and URL, then as many fields as fit around the current one. */
export function formLines(
  form: Form,
  baseUrl: string,
  width: number,
  height: number,
  focused: boolean,
): Line[] {
  const summary = form.callable.operation.summary;
  const { remark } = form.preview;
  const top = [
    ...targetLines(form, baseUrl, width),
    ...(remark ? atMost(3, [span(remark, theme.warning)], width) : []),
  ];
  const blocks = form.fields.map((field, index) =>
    fieldLines(field, width, focused && index === form.index),
  );
  const spare = Math.min(3, height - top.length - blocks.flat().length);
  const about = summary && spare > 0 ? atMost(spare, [span(summary, theme.faint)], width) : [];
  const body = [...about, ...blocks.flat()];
  const currentEnd = about.length + blocks.slice(0, form.index + 1).flat().length;
  const shownTop = top.slice(0, Math.max(1, height - (blocks[form.index]?.length ?? 0)));
  const room = height - shownTop.length;
  const start = Math.max(0, currentEnd - room);
  return [...shownTop, ...body.slice(start, start + room)];
}
