import type { GeneratorNote } from './notes.js';

/** The options of `generateSdk`. */
export interface GenerateOptions {
  /** The name of the client class. By default it comes from the description's title. */
  name?: string | undefined;
  /** Keeps only the operations that have one of these tags. */
  tags?: readonly string[] | undefined;
}

/** The source of an SDK, not yet written anywhere. */
export interface GeneratedSdk {
  /** The name of the client class. */
  name: string;
  /** How many operations it has. */
  operations: number;
  /** Paths are relative, with forward slashes. The client is in `client.ts`. */
  files: { path: string; code: string }[];
  notes: GeneratorNote[];
}
