import type { TransportResponse } from '@ethel/core';

export function isArriving(body: TransportResponse['body']): body is AsyncIterable<Uint8Array> {
  return typeof body === 'object' && Symbol.asyncIterator in body;
}

/** Calls `onEnd` once, when the body has been read, has failed, or is given up. */
export function watchBody(
  response: TransportResponse,
  signal: AbortSignal,
  onEnd: (failure?: unknown) => void,
): TransportResponse {
  const { body } = response;
  if (!isArriving(body) || signal.aborted) {
    onEnd();
    return response;
  }
  let isEnded = false;
  function end(failure?: unknown): void {
    if (isEnded) return;
    isEnded = true;
    signal.removeEventListener('abort', onAbort);
    onEnd(failure);
  }
  const onAbort = (): void => end();
  signal.addEventListener('abort', onAbort);

  // Not a generator, which would ignore `return` before its first `next`.
  const chunks = body[Symbol.asyncIterator]();
  const watched: AsyncIterator<Uint8Array> = {
    async next() {
      try {
        const result = await chunks.next();
        if (result.done) end();
        return result;
      } catch (error) {
        end(error);
        throw error;
      }
    },
    async return() {
      end();
      return (await chunks.return?.()) ?? { done: true, value: undefined };
    },
  };
  return { ...response, body: { [Symbol.asyncIterator]: () => watched } };
}
