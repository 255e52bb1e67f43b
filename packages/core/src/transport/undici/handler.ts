import { Readable } from 'node:stream';
import type { HeaderMap } from '../../http/header-map.js';
import { tooLarge } from '../collect.js';
import { finalFailure, transportFailure } from '../failure.js';
import type { TransportContext, TransportRequest, TransportResponse } from '../transport.js';
import { Brake } from './brake.js';
import { decompress, decompressAtOnce } from './decompress.js';
import { parseHeaders } from './headers.js';
import type { RawHeader } from './headers.js';
import type { Upload } from './upload.js';

/** How undici's `RetryAgent` reports an error response, whose body it drops. */
interface RetryFailure {
  code: string;
  statusCode: number;
  headers: Record<string, string | string[]>;
}

/**
 * A compressed body that is larger or slower than this is decompressed as it arrives, so that the
 * size limit can stop it early.
 */
const MAX_GATHERED_BYTES = 131_072;
const MAX_GATHERING_MS = 50;

/**
 * Receives one response. It has the callbacks that undici 6 and 7 share, because the global
 * dispatcher may be that of Node's own copy. Most bodies are gathered without a stream.
 */
export class ResponseHandler {
  upload: Upload | undefined;
  readonly #request: TransportRequest;
  readonly #context: TransportContext;
  readonly #resolve: (response: TransportResponse) => void;
  readonly #reject: (reason: unknown) => void;
  #abort: ((reason: unknown) => void) | undefined;
  #resume: (() => void) | undefined;
  #brake: Brake | undefined;
  #status = 0;
  #headers: HeaderMap | undefined;
  #encoding: string | undefined;
  #chunks: Buffer[] = [];
  #size = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #stream: Readable | undefined;

  constructor(
    request: TransportRequest,
    context: TransportContext,
    resolve: (response: TransportResponse) => void,
    reject: (reason: unknown) => void,
  ) {
    this.#request = request;
    this.#context = context;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  onConnect(abort: (reason: unknown) => void): void {
    this.#abort = abort;
    this.#context.onCancel(this.upload?.guard(abort) ?? abort);
    if (!this.#context.streaming) return;
    const { url } = this.#request;
    this.#brake = new Brake(url.slice(url.indexOf('/', 8)));
  }

  onHeaders(status: number, raw: RawHeader[], resume: () => void): boolean {
    if (status < 200) return true;
    const context = this.#context;
    const headers = (this.#headers = parseHeaders(raw));
    this.#status = status;
    this.#resume = resume;
    if (status === 304 && Number(headers.get('content-length'))) {
      // A 304 may state the length of the body that it leaves out, and undici would wait for that.
      this.#resolve({ status, headers });
      this.#abort?.(undefined);
    }
    if (this.#request.method === 'HEAD' || status === 304) return true;

    // A range of compressed bytes cannot be decompressed.
    if (status !== 206 && context.decompress !== false) {
      this.#encoding = headers.get('content-encoding');
    }
    if (context.streaming && status < 300) this.#startStream();
    else if (!this.#encoding && Number(headers.get('content-length')) > context.maxResponseBytes) {
      this.#refuse();
    }
    return true;
  }

  onData(chunk: Buffer): boolean {
    if (this.#stream) return !chunk.length || this.#push(this.#stream, chunk);
    this.#chunks.push(chunk);
    this.#size += chunk.length;
    if (!this.#encoding) {
      if (this.#size > this.#context.maxResponseBytes) this.#refuse();
    } else if (this.#size > MAX_GATHERED_BYTES) {
      this.#startStream();
    } else if (!this.#timer && this.#size !== Number(this.#headers!.get('content-length'))) {
      this.#timer = setTimeout(() => this.#startStream(), MAX_GATHERING_MS);
    }
    return true;
  }

  onComplete(): void {
    this.#letGo();
    if (!this.#stream) {
      const chunks = this.#chunks;
      let body: Uint8Array | undefined =
        chunks.length > 1 ? Buffer.concat(chunks, this.#size) : chunks[0];
      const isCompressed = !!body && !!this.#encoding;
      try {
        if (isCompressed) {
          const limit = this.#context.maxResponseBytes;
          body = decompressAtOnce(body!, this.#encoding!, this.#status, limit);
        }
      } catch (error) {
        return this.#reject(error);
      }
      if (body || !isCompressed) {
        return this.#resolve({ status: this.#status, headers: this.#headers, body });
      }
    }
    (this.#stream ?? this.#startStream()).push(null);
  }

  onError(error: unknown): void {
    this.#letGo();
    const request = this.#request;
    const { code, statusCode, headers } = Object(error) as RetryFailure;
    if (this.#stream) this.#stream.destroy(transportFailure(error));
    else if (code === 'UND_ERR_REQ_RETRY' && !this.#status && statusCode >= 300) {
      this.#resolve({ status: statusCode, headers: parseHeaders(Object.entries(headers).flat()) });
    } else if (code === 'ERR_STREAM_WRITE_AFTER_END' && /^(GET|HEAD)$/.test(request.method)) {
      const problem = `undici cannot send a body with ${request.method} over HTTP/2`;
      this.#reject(finalFailure(request, problem, 'Use a dispatcher without allowH2.'));
    } else this.#reject(transportFailure(error));
  }

  /** Answers now, with a body that starts with what has been gathered. */
  #startStream(): Readable {
    clearTimeout(this.#timer);
    const stream = (this.#stream = new Readable({
      highWaterMark: 65_536,
      read: () => {
        this.#brake?.release();
        // After the response has ended, the connection may be serving another.
        if (this.#abort) this.#resume!();
      },
      destroy: (error, done) => {
        this.#abort?.(error);
        done(error);
      },
    }));
    // A failure waits in the stream until it is read.
    stream.on('error', () => {});
    for (const chunk of this.#chunks.splice(0)) stream.push(chunk);
    const status = this.#status;
    const body = this.#encoding ? decompress(stream, this.#encoding, status) : stream;
    this.#resolve({ status, headers: this.#headers, body });
    return stream;
  }

  /** Gives false to have undici pause. */
  #push(stream: Readable, chunk: Buffer): boolean {
    if (stream.push(chunk)) return true;
    if (this.#brake) return this.#brake.apply();
    // A body that is read whole is never held back, so the limit bounds what waits to be inflated.
    if (stream.readableLength > this.#context.maxResponseBytes + MAX_GATHERED_BYTES) this.#refuse();
    return true;
  }

  #letGo(): void {
    this.#abort = undefined;
    this.#brake?.release();
    clearTimeout(this.#timer);
  }

  #refuse(): void {
    const error = tooLarge(this.#status, this.#context.maxResponseBytes);
    this.#reject(error);
    this.#abort?.(error);
  }
}
