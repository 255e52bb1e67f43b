import type { IncomingMessage } from 'node:http';
import { RequestError } from '../../../http/errors/errors.js';
import { HeaderMap } from '../../../http/header-map.js';
import { chunksOf } from '../../chunks.js';
import { collect } from '../../collect.js';
import { transportFailure } from '../../failure.js';
import type { Transport } from '../../transport.js';

async function* download(
  response: IncomingMessage,
  decompress: boolean,
): AsyncGenerator<Uint8Array> {
  const { createBrotliDecompress, createUnzip } = globalThis.process.getBuiltinModule('node:zlib');
  const { pipeline } = globalThis.process.getBuiltinModule('node:stream');
  const encoding = (decompress && response.headers['content-encoding']) || '';
  const isCompressed = /^(gzip|deflate|br)$/i.test(encoding);
  const decoder = /br/i.test(encoding) ? createBrotliDecompress : createUnzip;
  try {
    const source = isCompressed ? pipeline(response, decoder(), () => {}) : response;
    yield* source as AsyncIterable<Uint8Array>;
  } catch (error) {
    const status = response.statusCode!;
    const failure = transportFailure(error, status);
    if (status < 300 || failure.code !== 'ETHEL_DECODE') throw failure;
  }
}

/** Sends with `node:http`, for Jest's jsdom, which has no `fetch` and in which undici cannot load. */
export const httpTransport: Transport = async ({ method, url, headers, body }, context) => {
  const module = url.startsWith('https:') ? 'node:https' : 'node:http';
  const http = globalThis.process?.getBuiltinModule?.(module as 'node:http');
  if (!http) {
    throw new RequestError('this runtime has no fetch', { hint: 'Give the client a transport.' });
  }
  const bytes = body === undefined ? body : await collect(chunksOf(body, context), 0, Infinity);
  const response = await new Promise<IncomingMessage>((resolve, reject) => {
    const length = bytes && { 'content-length': bytes.length };
    const options = { method, headers: { ...Object.fromEntries(headers), ...length } };
    const request = http.request(url, options, resolve);
    request.on('error', (error) => reject(transportFailure(error))).end(bytes);
    context.signal.addEventListener('abort', () => request.destroy());
  });
  const status = response.statusCode!;
  const list = response.rawHeaders.map((text, index) => (index % 2 ? text : text.toLowerCase()));
  const hasWholeBody = method !== 'HEAD' && ![204, 206, 304].includes(status);
  return {
    status,
    headers: new HeaderMap(list),
    body: download(response, hasWholeBody && context.decompress !== false),
  };
};
