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
  /** @internal */
  readonly baseUrl: string;
  /** @internal */
  readonly streaming: boolean;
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
  progress(): void;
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
