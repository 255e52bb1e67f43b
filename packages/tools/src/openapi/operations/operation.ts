/** A body in one media type. */
export interface Media {
  /** In lower case, without parameters. */
  type: string;
  schema: unknown;
  /** Whether the description gives its fields styles of their own. */
  styled: boolean;
}

export interface Parameter {
  name: string;
  in: string;
  required: boolean;
  deprecated: boolean;
  description?: string;
  schema: unknown;
  /** As OpenAPI 3 names them, and also `json` and `tabDelimited`. */
  style: string;
  explode: boolean;
  /** A path variable that may hold slashes. */
  multiSegment: boolean;
}

export interface RequestBody {
  required: boolean;
  description?: string;
  content: Media[];
}

/** A response that is no failure. */
export interface Success {
  status: string;
  content: Media[];
  /** Their names, in lower case. */
  headers: string[];
}

/** An operation in one shape, whichever version of OpenAPI described it. Schemas are as written. */
export interface Operation {
  method: string;
  path: string;
  fixedQuery: string;
  id?: string;
  summary?: string;
  description?: string;
  docsUrl?: string;
  deprecated: boolean;
  tags: string[];
  servers: string[];
  /** The names of the schemes it takes. Empty if it takes no credentials; absent if unstated. */
  security?: string[];
  parameters: Parameter[];
  body?: RequestBody;
  successes: Success[];
  hasCallbacks: boolean;
}
