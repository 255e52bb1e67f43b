import type { HttpError } from '../http/errors/errors.js';
import { EthelError } from '../http/errors/ethel-error.js';
import { excerpt, messageOf } from '../http/errors/wording.js';

/** One entry of a GraphQL result's `errors`. */
export interface GraphQLErrorEntry {
  message: string;
  path?: (string | number)[];
  locations?: { line: number; column: number }[];
  extensions?: Record<string, unknown>;
  [key: string]: unknown;
}

/** The `HttpError` of a GraphQL call whose error response holds a result's `errors`. */
export interface GraphQLHttpError extends HttpError {
  readonly errors: GraphQLErrorEntry[];
}

/** A GraphQL result that holds `errors`. */
export class GraphQLResponseError<T = unknown> extends EthelError {
  /** @internal */
  static override ethelClass: string = 'GraphQLResponseError';
  override name: string = 'GraphQLResponseError';
  override readonly code: string = 'ETHEL_GRAPHQL';
  readonly errors: GraphQLErrorEntry[];
  /** As much of the result as the server could give. */
  readonly data: T | null | undefined;

  constructor(errors: GraphQLErrorEntry[], data?: T | null) {
    const path = errors[0]?.path;
    const place = Array.isArray(path) ? ` at ${excerpt(path.join('.'))}` : '';
    const more = errors.length > 1 ? ` and ${errors.length - 1} more` : '';
    super(`GraphQL error${place}${more}: ${excerpt(String(messageOf(errors[0])))}`);
    this.errors = errors;
    this.data = data;
  }
}
