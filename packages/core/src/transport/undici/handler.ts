import { Readable } from 'node:stream';
import { HeaderMap } from '../../http/header-map.js';
import { tooLarge } from '../collect.js';
import { transportFailure } from '../failure.js';
import type { TransportContext, TransportResponse } from '../transport.js';
import { decompress } from './decompress.js';

type RawHeader = Buffer | string | (Buffer | string)[];

function parseHeaders(raw: RawHeader[]): HeaderMap {
  const list: string[] = [];
  for (let index = 0; index < raw.length; index += 2) {
    const name = (raw[index] as Buffer).toString('latin1').toLowerCase();
    const value = raw[index + 1]!;
    // Interceptors and mocks give a repeated header as a list.
    if (!Array.isArray(value)) list.push(name, value.toString('latin1'));
    else for (const item of value) list.push(name, item.toString('latin1'));
  }
  return new HeaderMap(list);
}

/**
 * Receives one response. It has the callbacks that undici 6 and 7 share, because the global
 * dispatcher may be that of Node's own copy. A plain body is gathered without a stream.
 */
export class ResponseHandler {
  readonly #method: string;
  readonly #context: TransportContext;
  readonly #resolve: (response: TransportResponse) => void;
  readonly #reject: (reason: unknown) => void;
  #abort: ((reason: unknown) => void) | undefined;
  #status = 0;
  #headers: HeaderMap | undefined;
  #chunks: Buffer[] = [];
  #size = 0;
  #stream: Readable | undefined;

  constructor(
    method: string,
    context: TransportContext,
    resolve: (response: TransportResponse) => void,
    reject: (reason: unknown) => void,
  ) {
    this.#method = method;
    this.#context = context;
    this.#resolve = resolve;
    this.#reject = reject;
  }

  onConnect(abort: (reason: unknown) => void): void {
    this.#abort = abort;
    this.#context.onCancel(abort);
  }

  onHeaders(status: number, raw: RawHeader[], resume: () => void): boolean {
    if (status < 200) return true;
    const headers = (this.#headers = parseHeaders(raw));
    this.#status = status;
    if (this.#method === 'HEAD' || status === 304) return true;

    const encoding = headers.get('content-encoding');
    if (encoding || this.#context.streaming) {
      const stream = (this.#stream = new Readable({
        highWaterMark: 65_536,
        read: resume,
        destroy: (error, done) => {
          this.#abort?.(error);
          done(error);
        },
      }));
      // A failure waits in the stream until it is read.
      stream.on('error', () => {});
      this.#resolve({
        status,
        headers,
        body: encoding ? decompress(stream, encoding, status) : stream,
      });
    } else if (Number(headers.get('content-length')) > this.#context.maxResponseBytes) {
      this.#refuse();
    }
    return true;
  }

  onData(chunk: Buffer): boolean {
    if (this.#stream) return !chunk.length || this.#stream.push(chunk);
    this.#chunks.push(chunk);
    if ((this.#size += chunk.length) > this.#context.maxResponseBytes) this.#refuse();
    return true;
  }

  onComplete(): void {
    this.#abort = undefined;
    if (this.#stream) {
      this.#stream.push(null);
      return;
    }
    const chunks = this.#chunks;
    const body = chunks.length > 1 ? Buffer.concat(chunks, this.#size) : chunks[0];
    this.#resolve({ status: this.#status, headers: this.#headers, body });
  }

  onError(error: unknown): void {
    this.#abort = undefined;
    const failure = transportFailure(error);
    if (this.#stream) this.#stream.destroy(failure);
    else this.#reject(failure);
  }

  #refuse(): void {
    const error = tooLarge(this.#status, this.#context.maxResponseBytes);
    this.#reject(error);
    this.#abort?.(error);
  }
}
