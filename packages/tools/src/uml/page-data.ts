import type { Reference } from './diagram.js';

/** What the script of the UML page is given. Classes go by their names in `text`. */
export interface UmlPageData {
  text: string;
  /** The verb of each line in each class's compartment of methods, or null for a link. */
  verbs: Record<string, (string | null)[]>;
  /** In the order of `text`. */
  references: Omit<Reference, 'members'>[];
  focus: string | undefined;
}
