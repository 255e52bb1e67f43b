import { isAbsolute, relative, sep } from 'node:path';
import { readAsset } from '../html/assets.js';
import { renderPage } from '../html/page.js';
import { adaptive } from '../html/palette.js';
import type { SourceDetails } from '../model/model.js';
import type { MapBranch, MapTree } from './map-tree.js';
import { flagLegend, kindLegend } from './picture/legend.js';
import { PICTURE_SHAPES, pictureColours } from './picture/style.js';
import { summaryLine } from './summary.js';

const CONTROLS: string = `<div class="search">
<input id="search" type="search" placeholder="Search paths, classes and methods" aria-label="Search" autocomplete="off" spellcheck="false">
<output id="matches" for="search"></output>
</div>
<div class="buttons"><button id="unfold">Unfold all</button><button id="fold">Fold all</button></div>`;

function withSourcesFrom(folder: string, branch: MapBranch): MapBranch {
  const shorten = <T extends SourceDetails>(item: T): T => {
    if (!item.source || !isAbsolute(item.source.file)) return item;
    const file = relative(folder, item.source.file).replaceAll(sep, '/');
    return { ...item, source: { ...item.source, file } };
  };
  return {
    ...branch,
    endpoints: branch.endpoints.map(shorten),
    operations: branch.operations.map(shorten),
    children: branch.children.map((child) => withSourcesFrom(folder, child)),
  };
}

/** The map as one interactive page that needs no network. */
export function mapHtml(tree: MapTree, sourceRoot: string | undefined): string {
  const legend = [...kindLegend(tree), ...flagLegend(tree)].map(
    (entry) => `<svg width="${Math.ceil(entry.width) + 4}" height="20">${entry.draw(2, 10)}</svg>`,
  );
  return renderPage({
    title: tree.client,
    subtitle: summaryLine(tree),
    controls: CONTROLS,
    legend: legend.join('\n'),
    style: PICTURE_SHAPES + pictureColours(adaptive) + readAsset('map.css'),
    scripts: ['map.js'],
    data: sourceRoot === undefined ? tree.root : withSourcesFrom(sourceRoot, tree.root),
  });
}
