export { readSpec } from './read/read-spec.js';
export { specOperations } from './spec-operations.js';
export type { Spec } from './spec.js';
export { generateSdk } from '../generate/generate-sdk.js';
export type { GeneratedSdk, GenerateOptions } from '../generate/generated-sdk.js';
export type { GeneratorNote } from '../generate/notes.js';
export { writeSdk } from '../generate/write-sdk.js';
