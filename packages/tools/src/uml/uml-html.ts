import { readAsset } from '../html/assets.js';
import { renderPage } from '../html/page.js';
import { OTHER_VERBS, VERB_COLOURS, adaptive } from '../html/palette.js';
import { plural } from '../usage/wording.js';
import type { Box, Diagram } from './diagram.js';
import type { UmlPageData } from './page-data.js';
import { CLASS_COLOURS, ENUMERATES, classIds, plainMermaid } from './uml-mermaid.js';

function arrow(style: string, name: string): string {
  const head = style === 'inherits' ? 'M19 1v10l10-5z' : 'M22 2v8l7-4z';
  return `<span><svg class="arrow ${style}" width="30" height="12"><path d="M0 6h22"/><path d="${head}"/></svg>${name}</span>`;
}

function legend(): string {
  const verbs = [...VERB_COLOURS, ['other', OTHER_VERBS] as const].map(
    ([verb, colour]) => `<b class="verb" style="color:${adaptive(colour)}">${verb}</b>`,
  );
  const groups = [
    Object.keys(CLASS_COLOURS).map((name) => `<span><i class="swatch ${name}"></i>${name}</span>`),
    [...verbs, `<span>${ENUMERATES} enumerates</span>`],
    [
      arrow('links', 'link'),
      arrow('inherits', 'extends'),
      arrow('outgoing', 'outgoing'),
      arrow('incoming', 'incoming'),
    ],
  ];
  return groups.map((entries) => `<div class="group">${entries.join('')}</div>`).join('\n');
}

function verbsOf({ links, operations }: Box): (string | null)[] {
  return [
    ...links.filter(({ kind }) => kind === 'method').map(() => null),
    ...operations.map(({ method }) => method),
  ];
}

/** The diagram as one interactive page that holds Mermaid and needs no network. */
export function umlHtml(diagram: Diagram, client: string): string {
  const ids = classIds(diagram);
  const id = (name: string): string => ids.get(name) ?? '';
  const data: UmlPageData = {
    text: plainMermaid(diagram),
    verbs: Object.fromEntries(diagram.boxes.map((box) => [id(box.class.name), verbsOf(box)])),
    references: diagram.references.map(({ kind, from, to }) => ({
      kind,
      from: id(from),
      to: id(to),
    })),
    focus: diagram.focus && id(diagram.focus),
  };
  const colours = Object.entries(CLASS_COLOURS).map(
    ([name, [fill, stroke]]) => `.${name}{--fill:${adaptive(fill)};--stroke:${adaptive(stroke)}}`,
  );
  const classes = plural(diagram.boxes.length, 'class', 'classes');
  return renderPage({
    title: client,
    subtitle: diagram.focus ? `${classes} around ${diagram.focus}` : classes,
    legend: legend(),
    style: colours.join('') + readAsset('uml.css'),
    scripts: ['mermaid.js', 'uml.js'],
    data,
  });
}
