import { emit } from '../events/emit.js';
import { toHeaderMap } from '../../http/header-map.js';
import { isSuccess } from '../../http/messages.js';
import type { EthelRequest, EthelResponse } from '../../http/messages.js';
import { MaskedResponse } from './response.js';
import { collect, tooLarge } from '../../transport/collect.js';
import { decodeBody } from './decode.js';
import type { TransportResponse } from '../../transport/transport.js';
import type { AttemptContext } from '../attempt-context.js';
import { streamBody } from './body-stream.js';
import { meterDownload } from '../progress.js';
import type { Call } from '../call.js';
import { isThenable } from '../in-order.js';

const EMPTY = new Uint8Array();

/** Reads and decodes what a transport gave. It stays synchronous for a body that came whole. */
export function receive(
  call: Call,
  request: EthelRequest,
  raw: TransportResponse,
  url: string,
  context: AttemptContext,
  start: number,
): EthelResponse | PromiseLike<EthelResponse> {
  const { status } = raw;
  const { settings, options, decompress } = call;
  const limit = settings.maxResponseBytes;
  let body =
    typeof raw.body === 'string' ? new TextEncoder().encode(raw.body) : (raw.body ?? EMPTY);
  const headers = toHeaderMap(raw.headers);
  const isRaw = !decompress && headers.has('content-encoding');
  const read = call.read ?? (isRaw ? 'bytes' : undefined);
  if (options?.onProgress.length && isSuccess(status) && request.method !== 'HEAD') {
    context.countUpload?.();
    body = meterDownload(options.onProgress, body, headers, isRaw);
  }
  const response: EthelResponse = new MaskedResponse(status, headers, raw.url ?? url, undefined);

  function report(bytes?: number): void {
    call.options?.observe?.({ request, response, bytes });
    if (call.observed) emit(call, start, { type: 'response', status }, headers);
  }
  function finish(data: unknown): EthelResponse {
    response.data = data;
    return response;
  }
  function decode(bytes: Uint8Array): EthelResponse | PromiseLike<EthelResponse> {
    if (bytes.length > limit) throw tooLarge(status, limit);
    report(bytes.length);
    const hasNoBody =
      status === 204 || status === 205 || status === 304 || request.method === 'HEAD';
    if (hasNoBody && typeof read !== 'function') return response;
    const data = decodeBody(response, bytes, read, settings.largeIntegers);
    return typeof read === 'function' && isThenable(data) ? data.then(finish) : finish(data);
  }

  if (read === 'stream' && isSuccess(status)) {
    report();
    return finish(streamBody(call, body, context));
  }
  return Symbol.asyncIterator in body ? collect(body, status, limit).then(decode) : decode(body);
}
