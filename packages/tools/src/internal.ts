// For @ethel/cli and @ethel/explorer alone. It may change in any release.
export {
  isEnumeration,
  observed,
  parseJson,
  scrub,
  secretsOf,
  stringifyJson,
} from '@ethel/core/tooling';
export type { Exchange } from '@ethel/core/tooling';
export { checkApi } from './check/check-api.js';
export { renderFindings } from './check/render-findings.js';
export { captureWithBody } from './curl/capture.js';
export { curlCommand } from './curl/curl-command.js';
export { findOperation } from './invoke/find-operation.js';
export type { Callable } from './invoke/find-operation.js';
export type { Input, Values } from './invoke/inputs.js';
export { invoke, reachEndpoint, requestOf } from './invoke/invoke.js';
export { readAssignments } from './invoke/read-assignments.js';
export { readValue } from './invoke/read-value.js';
export { renderList } from './list/render-list.js';
export { loadSdk } from './load/load-sdk.js';
export { buildMap } from './map/build-map.js';
export type * from './map/map-tree.js';
export { neighbourhoodOf } from './uml/neighbourhood.js';
export type { Neighbour, Neighbourhood } from './uml/neighbourhood.js';
export * from './usage/index.js';
export { mermaidExcess } from './html/mermaid-limits.js';
export { coverageLine } from './map/summary.js';
export { renderMap } from './map/render-map.js';
export { renderUml } from './uml/render-uml.js';
export { readSpec } from './openapi/read/read-spec.js';
export { specOperations } from './openapi/spec-operations.js';
