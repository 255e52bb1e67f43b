import { SKIP } from '../run.js';
import type { Demand, Run } from '../run.js';
import type { StreamPlan } from './options.js';

/** Few SDKs stream, so what reads a stream is loaded only when one is first run. */
export function streamRun(plan: StreamPlan, demand: Demand): Run {
  const controller = new AbortController();
  let next = async (): Promise<unknown> => {
    const { readStream } = await import('./read.js');
    next = readStream(plan, demand, controller) as typeof next;
    return SKIP;
  };
  return { next: () => next(), position: undefined!, close: () => controller.abort() };
}
