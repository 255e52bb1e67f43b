import { sendAttempt } from '../attempt.js';
import type { Call } from '../call.js';
import { sleep } from '../cancellation.js';
import { NetworkError, TimeoutError } from '../../http/errors/errors.js';
import { locate } from '../../http/errors/locate.js';
import { emit } from '../events/emit.js';
import { isSuccess } from '../../http/messages.js';
import type { EthelRequest, EthelResponse } from '../../http/messages.js';
import { isSafeToRepeat, waitAfter } from './policy.js';
import type { FailedAttempt } from './policy.js';

/** An error that already names an operation is final, or belongs to another call, as for a token. */
function isTransient(error: unknown): error is NetworkError | TimeoutError {
  return (error instanceof NetworkError || error instanceof TimeoutError) && !error.operation;
}

export async function sendWithRetry(call: Call, request: EthelRequest): Promise<EthelResponse> {
  const { retry } = call.settings;
  for (let attempt = 1; ; attempt++) {
    const start = call.observed ? performance.now() : 0;
    let response: EthelResponse | undefined;
    let error: FailedAttempt['error'];
    call.attempt = attempt;
    call.retryAfter = undefined;
    try {
      response = await sendAttempt(call, request, start);
      // A stream's body has not been read, so there is nothing to judge it by.
      const isInDoubt = retry.whenOk && isSuccess(response.status) && call.read !== 'stream';
      if (response.status < 400 && !isInDoubt) return response;
    } catch (thrown) {
      if (call.cancellation?.isCancelled || !isTransient(thrown)) throw locate(thrown, call);
      error = locate(thrown, call);
    }

    const delay = await waitAfter({ request, response, error, attempt }, retry, (wait) => {
      call.retryAfter = wait;
    });
    const isLast = attempt > (retry.limit ?? 2) || !isSafeToRepeat(request, call.plan.idempotent);
    if (delay === undefined || isLast) {
      if (response) return response;
      throw error;
    }
    if (call.observed) emit(call, start, { type: 'retry', delay, status: response?.status, error });
    await sleep(delay, call.cancellation);
  }
}
