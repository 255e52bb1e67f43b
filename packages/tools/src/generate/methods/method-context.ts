import type { Operation } from '../../openapi/operations/operation.js';
import type { Note } from '../notes.js';
import type { Direction } from '../types/declarations.js';
import type { TypeCode } from '../types/type-code.js';
import type { TypeWriter } from '../types/type-writer.js';

/** What writing the parts of one method needs. */
export interface MethodContext {
  operation: Operation;
  types: TypeWriter;
  note: Note;
  typeOf: (schema: unknown, direction: Direction) => TypeCode;
  /** Code for a type. One that holds properties is declared under a name ending in `suffix`. */
  named: (type: TypeCode, suffix: string) => string;
}

/** A parameter of a method, and what it adds to the request. */
export interface Argument {
  name: string;
  type: string;
  required: boolean;
  /** Whether the method reads its properties, so that an absent one must be `{}`. */
  isRead?: boolean;
  description?: string;
}

/** A part of the input to `execute`. */
export interface RequestPart {
  argument?: Argument;
  /** Entries of the input. */
  fields?: string[];
  /** Entries of its headers. */
  headers?: string[];
}
