import { isBodyStream } from '../../http/messages.js';
import { chunksOf } from '../chunks.js';
import type { TransportContext, TransportRequest, TransportResponse } from '../transport.js';
import { ControllerHandler } from './controller-handler.js';
import { ResponseHandler } from './handler.js';

/** One of undici's dispatchers, such as an `Agent`, a `Pool` or a `MockAgent`. */
export interface Dispatcher {
  dispatch(options: never, handler: never): boolean;
}

export function dispatch(
  dispatcher: Dispatcher,
  request: TransportRequest,
  context: TransportContext,
  isGlobal: boolean,
): Promise<TransportResponse> {
  return new Promise((resolve, reject) => {
    const { method, url } = request;
    const { list } = request.headers;
    const headers: Record<string, string> = {};
    for (let index = 0; index < list.length; index += 2) headers[list[index]!] = list[index + 1]!;

    let { body } = request;
    if (typeof body === 'object') {
      if (body instanceof Blob) {
        headers['content-length'] = String(body.size);
        body = body.stream();
      }
      if (isBodyStream(body)) body = chunksOf(body, context);
    }

    const slash = url.indexOf('/', 8);
    const options = {
      origin: url.slice(0, slash),
      path: url.slice(slash),
      method,
      headers,
      body,
      // Our own time limit is the one that counts.
      headersTimeout: 0,
      bodyTimeout: 0,
    };
    const Handler = isGlobal ? ResponseHandler : ControllerHandler;
    const handler = new Handler(method, context, resolve, reject);
    try {
      dispatcher.dispatch(options as never, handler as never);
    } catch (error) {
      handler.onError(error);
    }
  });
}
