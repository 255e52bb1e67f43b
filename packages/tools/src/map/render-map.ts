import { UsageError } from '../usage/usage-error.js';
import { listOf } from '../usage/wording.js';
import { mapHtml } from './map-html.js';
import { mapJson } from './map-json.js';
import { mapMermaid } from './map-mermaid.js';
import { mapSvg } from './map-svg.js';
import { mapText } from './map-text.js';
import type { MapTree } from './map-tree.js';

/** The forms that `renderMap` can write. */
export type MapFormat = 'tree' | 'json' | 'mermaid' | 'svg' | 'html';

/** The options of `renderMap`. */
export interface MapOptions {
  /** Colours the `tree` format for a terminal. */
  color?: boolean | undefined;
  /** The folder from which the `html` format gives the paths of source files. */
  sourceRoot?: string | undefined;
}

const RENDERERS: Record<MapFormat, (tree: MapTree, options: MapOptions) => string> = {
  tree: (tree, { color = false }) => mapText(tree, color),
  json: mapJson,
  mermaid: mapMermaid,
  svg: mapSvg,
  html: (tree, { sourceRoot }) => mapHtml(tree, sourceRoot),
};

/** Draws a map as text. */
export function renderMap(
  tree: MapTree,
  format: MapFormat = 'tree',
  options: MapOptions = {},
): string {
  if (Object.hasOwn(RENDERERS, format)) return RENDERERS[format](tree, options);
  const formats = listOf(Object.keys(RENDERERS), 'or');
  throw new UsageError(`A map has no format "${format}". Use ${formats}.`);
}
