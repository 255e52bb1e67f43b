export { readSpec } from './read/read-spec.js';
export type { ReadSpecOptions } from './read/read-spec.js';
export { specOperations } from './spec-operations.js';
export type { Spec } from './spec.js';
