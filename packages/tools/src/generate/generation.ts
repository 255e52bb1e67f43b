import type { Spec } from '../openapi/spec.js';
import type { Notes } from './notes.js';
import type { TypeWriter } from './types/type-writer.js';

/** What all the files of one SDK share. */
export interface Generation {
  spec: Spec;
  types: TypeWriter;
  notes: Notes;
  /** The URL that serves most operations. It may be relative, or empty. */
  server: string;
  hasAuth: boolean;
}
