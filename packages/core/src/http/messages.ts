import type { HeaderMap } from './header-map.js';

/** An author's own data about an operation. Augment this interface to type it. */
export interface OperationMeta {
  [key: string]: unknown;
}

/** What a call is, whatever its arguments. */
export interface Operation {
  /** `Gists.withId`; a class's name alone outside an executing method; a script's path template. */
  readonly name: string;
  /** The declared verb. A script has none. */
  readonly method: string | undefined;
  /** The path template, such as `/gists/{id}`. */
  readonly path: string;
  readonly meta: Readonly<OperationMeta>;
}

/** A body that can be sent once. */
export type BodyStream = ReadableStream<Uint8Array> | AsyncIterable<Uint8Array | string>;

/** A body ready for a transport. */
export type BodyData = string | Uint8Array | Blob | BodyStream;

/** A body, or a function that makes it anew for each attempt. */
export type RequestBody = BodyData | (() => BodyData | Promise<BodyData>);

/** A finished request, as validators, middleware, auth and transports see it. */
export interface EthelRequest {
  method: string;
  url: string;
  headers: HeaderMap;
  body: RequestBody | undefined;
  readonly operation: Operation;
  /** Headers and query parameters that hold credentials, beyond those whose names show it. */
  readonly credentials: readonly string[];
}

/** A response with its decoded body. */
export interface EthelResponse<T = unknown> {
  status: number;
  headers: HeaderMap;
  /** The URL that answered, after redirects. */
  url: string;
  data: T;
}

export function isSuccess(status: number): boolean {
  return status >= 200 && status < 300;
}

export function isBodyStream(body: unknown): body is BodyStream {
  return (
    typeof body === 'object' && !!body && (Symbol.asyncIterator in body || 'getReader' in body)
  );
}
