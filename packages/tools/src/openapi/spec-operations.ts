import { textOf } from './json.js';
import { pathOperations } from './operations/path-operations.js';
import { basePathOf, serversOf } from './operations/servers.js';
import type { Spec } from './spec.js';

/** One operation of a description. */
export interface SpecOperation {
  /** In upper case. */
  method: string;
  /** The path template, from the server's URL. */
  path: string;
  deprecated: boolean;
  summary?: string;
  /** The path parts of its servers' URLs, such as `/v1`. A server with no path gives `''`. */
  basePaths: string[];
}

/** The operations of a description, in its order. Webhooks and callbacks are not among them. */
export function specOperations(spec: Spec): SpecOperation[] {
  return pathOperations(spec).map(({ method, path, pathItem, operation }) => {
    const summary = textOf(operation.summary)?.trim();
    return {
      method,
      path,
      deprecated: operation.deprecated === true,
      ...(summary && { summary }),
      basePaths: [...new Set(serversOf(spec, pathItem, operation).map(basePathOf))],
    };
  });
}
