import type { Auth } from '../../auth/auth.js';
import type { EthelEvent } from '../events/events.js';
import type { HeadersInput } from '../../http/header-map.js';
import type { EthelRequest, EthelResponse } from '../../http/messages.js';
import type { LargeIntegers } from '../../http/json/parse.js';
import type { ErrorClasses } from '../error-classes.js';
import type { Progress } from '../progress.js';
import type { ConfigureDraft } from '../request/draft.js';
import type { QueryStyle } from '../request/query.js';
import type { RetryOptions } from '../retry/policy.js';
import type { Layer, Transport } from '../../transport/transport.js';

/** Wraps retries and auth. It may change the request, answer it itself, or resend it. */
export type Middleware = (
  request: EthelRequest,
  next: (request?: EthelRequest) => Promise<EthelResponse>,
) => MiddlewareResponse | Promise<MiddlewareResponse>;

/** What `next` gave, or as much of a response as a middleware's own answer needs. */
export interface MiddlewareResponse {
  status: number;
  headers?: HeadersInput;
  url?: string;
  data?: unknown;
}

interface SharedOptions {
  /** Sent with every request. */
  headers?: HeadersInput | undefined;
  /** Added to the query of every request. */
  query?: object | undefined;
  /** `false` sends none. */
  auth?: Auth | false | undefined;
  /** Milliseconds for each attempt, body included; for a stream, of silence. Default 30,000. */
  timeout?: number | false | undefined;
  /** Milliseconds for the whole call, with its retries. By default there is no limit. */
  deadline?: number | false | undefined;
  /** A number is the `limit`. */
  retry?: number | false | RetryOptions | undefined;
  /** By default undici on Node, and `fetch` elsewhere. */
  transport?: Transport | undefined;
}

/** The options of a client. */
export interface ClientOptions extends SharedOptions {
  /** Its path and query are part of every request. */
  baseUrl: string | URL;
  /** Runs on every draft, before the client's own `configure`. */
  configure?: ConfigureDraft | undefined;
  /** The first is the outermost. */
  middleware?: readonly Middleware[] | undefined;
  /**
   * A list of functions that wrap the transport, the first outermost. Other values compile, because
   * a subclass may have an option of its own by this name.
   */
  layers?: readonly (Layer | false | undefined)[] | {} | null | undefined;
  /**
   * Subclasses of `HttpError` to throw in its place, as in `{ 404: NotFound, '5xx': Down }`. As with
   * `layers`, other values compile.
   */
  errorClasses?: ErrorClasses | {} | null | undefined;
  /**
   * Gives each POST and PATCH a key that its retries keep: `true` for the `Idempotency-Key` header, or
   * the name of another. As with `layers`, other values compile.
   */
  idempotencyKey?: boolean | string | {} | null | undefined;
  /** Default `'repeat'`. */
  queryStyle?: QueryStyle | undefined;
  /** Default `'bigint'`. */
  largeIntegers?: LargeIntegers | undefined;
  /** The largest body once decompressed. Streams are exempt. Default 256 MiB. */
  maxResponseBytes?: number | undefined;
  /** Default 10. With 0, a redirect is the response. */
  maxRedirects?: number | undefined;
  /** Origins beside the base URL's that paths and next links may name, and that get credentials. */
  trustedOrigins?: readonly (string | URL)[] | undefined;
  /** Told of each request, response, retry and error, with credentials masked. */
  onEvent?: ((event: EthelEvent) => unknown) | undefined;
}

/** The options of `with()`. */
export interface CallOptions extends SharedOptions {
  /** Replaces the client's. */
  baseUrl?: string | URL | undefined;
  /** Its abort rejects the call with its reason. */
  signal?: AbortSignal | undefined;
  /** Told how much of each request's body has been sent, and of each response's received. */
  onProgress?: ((progress: Progress) => unknown) | undefined;
  /** Sees each call's final response before it is validated. */
  onResponse?: ((response: EthelResponse) => unknown) | undefined;
}
