import { SKIP } from '../run.js';
import type { Demand, Run } from '../run.js';
import type { StreamPlan } from './options.js';

export type { ServerSentEvent, StreamOptions } from './options.js';

/** Few SDKs stream, so what reads a stream is loaded only when one is first run. */
export function streamRun(
  source: StreamPlan['source'],
  demand: Demand,
  settings: StreamPlan['settings'],
  rest?: Omit<StreamPlan, 'source' | 'settings'>,
): Run {
  const controller = new AbortController();
  let next = async (): Promise<unknown> => {
    const { readStream } = await import('./read.js');
    next = readStream({ source, settings, ...rest }, demand, controller) as typeof next;
    return SKIP;
  };
  return { next: () => next(), position: undefined!, close: () => controller.abort() };
}
