export { readSpec } from './read/read-spec.js';
export { SpecError } from './spec-error.js';
export { specOperations } from './spec-operations.js';
export type { SpecOperation } from './spec-operations.js';
export type { Spec } from './spec.js';
