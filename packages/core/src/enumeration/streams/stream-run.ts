import { END, SKIP, transform, windowed } from '../run.js';
import type { Demand, Run } from '../run.js';
import { PagingError } from '../../http/errors/errors.js';
import { locate } from '../../http/errors/locate.js';
import type { Settings } from '../../call/options/settings.js';
import type { PageSource, Sent } from '../paging/paging.js';
import { applyReturns } from '../../call/response/returns.js';

/** One event of a `text/event-stream`. */
export interface ServerSentEvent {
  /** `'message'` unless the server names another. */
  event: string;
  /** The id of this event, or of the latest one that had any. */
  id: string | undefined;
  data: string;
}

/** Runs through the items of one streamed response, reading only as they are asked for. */
export function streamRun(source: PageSource, demand: Demand, settings: Settings): Run {
  if (demand.paged || demand.resume !== undefined)
    throw locate(new PagingError('a stream has no pages or cursors'), source);
  const controller = new AbortController();
  let sent: Sent | undefined;
  let batches: AsyncGenerator<unknown[], void> | undefined;
  let items: unknown[] = [];
  let index = 0;

  async function load(): Promise<unknown> {
    try {
      if (!batches) {
        const { readBatches } = await import('./batches.js');
        sent = await source.send(controller.signal, (draft) => {
          draft.read = 'stream';
          if (!draft.headers.has('accept'))
            draft.headers.set('accept', 'text/event-stream, application/x-ndjson');
        });
        batches = readBatches(sent.response, settings);
      }
      const batch = await batches.next();
      if (batch.done) return END;
      items = batch.value;
      index = 0;
      return SKIP;
    } catch (error) {
      if (controller.signal.aborted) return END;
      throw locate(error, sent ?? source);
    }
  }

  const run = windowed(
    {
      next: () => (index < items.length ? items[index++] : load()),
      position: undefined!,
      close: () => controller.abort(),
    },
    demand,
  );
  const { returns } = source;
  if (!returns) return run;
  return transform(run, (item) =>
    applyReturns(returns, item).catch((error: unknown) => {
      throw locate(error, sent!);
    }),
  );
}
