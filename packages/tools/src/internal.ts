// For @ethel/cli and @ethel/explorer alone. It may change in any release.
export {
  isEnumeration,
  maskHeaders,
  observed,
  scrub,
  secretsOf,
  stringifyJson,
} from '@ethel/core/tooling';
export type { Exchange } from '@ethel/core/tooling';
export { checkApi } from './check/check-api.js';
export { checkSdk, readRules } from './check/check-sdk.js';
export { renderFindings } from './check/render-findings.js';
export { captureWithBody } from './curl/capture.js';
export { curlCommand } from './curl/curl-command.js';
export * from './list/index.js';
export { exportOpenApi, toYaml } from './export/export-openapi.js';
export { loadSdk } from './load/load-sdk.js';
export { buildMap } from './map/build-map.js';
export type * from './map/map-tree.js';
export { neighbourhoodOf } from './uml/neighbourhood.js';
export type { Neighbour, Neighbourhood } from './uml/neighbourhood.js';
export * from './usage/index.js';
export { mermaidExcess } from './html/mermaid-limits.js';
export { coverageLine } from './map/summary.js';
export { viewOf } from './map/map-view.js';
export { renderMap } from './map/render-map.js';
export { renderUml } from './uml/render-uml.js';
export { readSpec } from './openapi/read/read-spec.js';
export { specOperations } from './openapi/spec-operations.js';
export * from './shapes/index.js';
export { createSearch } from './search/search.js';
export type { Search, SearchResult, Searchable } from './search/search.js';
export * from './invoke/index.js';
export { serveMcp } from './mcp/serve-mcp.js';
export { writeAndReport } from './generate/write-sdk.js';
export type { WrittenSdk } from './generate/write-sdk.js';
