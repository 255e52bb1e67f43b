import { getGlobalDispatcher } from 'undici';
import type { MakeSubject } from './subject.js';

/**
 * The fastest that a client can be: no header is read, and there is no timeout, retry or error
 * type.
 */
export const make: MakeSubject = (origin, token) => {
  const headers = { authorization: `Bearer ${token}` };
  const jsonHeaders = { ...headers, 'content-type': 'application/json' };
  const send = (path: string, body?: string): Promise<unknown> =>
    new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      getGlobalDispatcher().dispatch(
        {
          origin,
          path,
          method: body ? 'POST' : 'GET',
          headers: body ? jsonHeaders : headers,
          body,
        },
        {
          onConnect() {},
          onHeaders: () => true,
          onData: (chunk) => chunks.push(chunk) > 0,
          onComplete: () =>
            resolve(
              JSON.parse((chunks.length > 1 ? Buffer.concat(chunks) : chunks[0]!).toString()),
            ),
          onError: reject,
        },
      );
    });
  return {
    get: (id) => send(`/v1/items/${id}?view=full`),
    post: (item) => send('/v1/items', JSON.stringify(item)),
    large: () => send('/v1/large'),
  };
};
