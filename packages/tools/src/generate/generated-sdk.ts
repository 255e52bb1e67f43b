import type { GeneratorNote } from './notes.js';
import type { Origin } from './update/record.js';

/** The options of `generateSdk`. */
export interface GenerateOptions {
  /** The name of the client class. By default it comes from the description's title. */
  name?: string | undefined;
  /** Keeps only the operations that have one of these tags. */
  tags?: readonly string[] | undefined;
  /** Makes it a package of this name, with a manifest, a build and its code in `src/`. */
  package?: string | undefined;
  /** A folder that was generated before. Calls keep the names that its record has. */
  namesFrom?: string | undefined;
}

/** The source of an SDK, not yet written anywhere. */
export interface GeneratedSdk {
  /** The name of the client class. */
  name: string;
  /** How many operations it has. */
  operations: number;
  /** Paths are relative, with forward slashes. The client is in `client.ts`, or `src/client.ts`. */
  files: { path: string; code: string }[];
  notes: GeneratorNote[];
  /** What the record in its folder is made from. @internal */
  making?: {
    /** The folder that has `client.ts`: empty, or `src/`. */
    root: string;
    sources: readonly string[];
    tags: string[];
    package: string | undefined;
    origins: Map<string, Origin>;
  };
}
