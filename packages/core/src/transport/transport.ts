import type { HeadersInput } from '../http/header-map.js';
import type { BodyData, EthelRequest } from '../http/messages.js';

/** A request whose body has been made. */
export interface TransportRequest extends EthelRequest {
  body: BodyData | undefined;
}

/** A response whose body is decompressed, but not yet decoded. */
export interface TransportResponse {
  status: number;
  headers?: HeadersInput;
  body?: string | Uint8Array | AsyncIterable<Uint8Array> | undefined;
  /** Where the response came from, if the transport had to follow redirects itself. */
  url?: string;
}

/** What a transport is told beside the request. */
export interface TransportContext {
  /** Aborts when the attempt times out or is cancelled. */
  readonly signal: AbortSignal;
  /** If false, the transport gives the body as it came, whatever its `Content-Encoding`. */
  readonly decompress?: boolean | undefined;
  /** Whether the caller reads the body as it arrives, so that it may never end. */
  readonly streaming?: boolean | undefined;
  /** Whether the request goes to the base URL's origin or a trusted one, and has never left them. */
  readonly isTrusted?: boolean | undefined;
  /** How many requests this call sent before this one, for retries, redirects and new tokens. */
  readonly resendCount?: number | undefined;
  /** Waits with the call's `timeout` stopped, and then starts it anew. `deadline` keeps running. */
  withoutTimeout?<T>(waiting: Promise<T>): Promise<T>;
  /** @internal */
  readonly baseUrl: string;
  /** @internal */
  readonly maxResponseBytes: number;
  /** @internal */
  readonly maxRedirects: number;
  /**
   * Cheaper than `signal`.
   * @internal
   */
  onCancel(listener: (reason: unknown) => void): void;
  /**
   * An upload is moving, so its time limit starts again.
   * @internal
   */
  progress(bytes: number): void;
  /**
   * Fails the attempt.
   * @internal
   */
  cancel(reason: unknown): void;
}

/** Sends one request and follows no redirect. To have a failure retried, throw `NetworkError`. */
export type Transport = (
  request: TransportRequest,
  context: TransportContext,
) => Promise<TransportResponse>;

/** Wraps a transport, and so sees each request as it is sent: after auth, with retries and redirects. */
export type Layer = (next: Transport) => Transport;
