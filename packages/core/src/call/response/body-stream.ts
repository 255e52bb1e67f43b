import { locate } from '../../http/errors/locate.js';
import type { AttemptContext } from '../attempt-context.js';
import type { Call } from '../call.js';

/**
 * Hands a body to the user as a stream. The clock runs only while they wait for a chunk, so a slow
 * reader holds the server back without timing out.
 */
export function streamBody(
  call: Call,
  body: Uint8Array | AsyncIterable<Uint8Array>,
  context: AttemptContext,
): ReadableStream<Uint8Array> {
  const chunks: AsyncIterator<Uint8Array> | Iterator<Uint8Array> =
    Symbol.asyncIterator in body
      ? body[Symbol.asyncIterator]()
      : (body.length ? [body] : []).values();
  context.stopClock();
  context.isHandedOver = true;
  return new ReadableStream<Uint8Array>(
    {
      start(controller): void {
        context.onFailure = (reason) => {
          controller.error(locate(reason, call));
          Promise.resolve(chunks.return?.()).catch(() => {});
        };
      },
      async pull(controller): Promise<void> {
        context.startClock();
        try {
          const chunk = await chunks.next();
          context.stopClock();
          if (!chunk.done) return controller.enqueue(chunk.value);
          context.close();
          controller.close();
        } catch (error) {
          context.cancel(error);
        }
      },
      cancel: (reason: unknown) => context.cancel(reason),
    },
    { highWaterMark: 0 },
  );
}
