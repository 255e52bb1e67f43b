import { HttpError } from '../http/errors/errors.js';
import { retrace } from '../http/errors/locate.js';
import { emit, hasListeners } from './events/emit.js';
import type { EthelResponse } from '../http/messages.js';
import { applyReturns } from './response/returns.js';
import { sendWithRetry } from './retry/retry.js';
import type { Call, CallPlan } from './call.js';
import { Cancellation } from './cancellation.js';
import { configureDraft, startDrafting } from './configure.js';
import { isThenable } from './in-order.js';
import { classify } from './error-classes.js';
import { finishRequest } from './finish.js';
import { normalizeRequest, sendThroughMiddleware } from './middleware.js';

/**
 * Builds the draft and the request, sends it, validates the response and works out the value. Only
 * the steps that return a promise are awaited.
 */
async function runCall(call: Call): Promise<EthelResponse> {
  const { plan, settings, options } = call;
  const { hooks } = plan;
  const drafting = startDrafting(plan);
  let pending: unknown = configureDraft(plan, drafting);
  if (isThenable(pending)) await pending;

  let request = (call.request = finishRequest(plan, drafting));
  const { url } = request;
  call.read = drafting.draft.read;
  call.decompress = drafting.draft.decompress !== false;
  if (isThenable((pending = hooks.validateRequest(request)))) await pending;
  if (request.url !== url) request = normalizeRequest(request, url);
  // So that a stream can be closed if the call fails after it has opened.
  if (call.read === 'stream') call.cancellation ??= new Cancellation([], false);

  const send = settings.middleware.length ? sendThroughMiddleware : sendWithRetry;
  const response = await send(call, request);
  if (options) {
    for (const listener of options.onResponse) {
      if (isThenable((pending = listener(response)))) await pending;
    }
  }
  try {
    if (isThenable((pending = hooks.validateResponse(response)))) await pending;
  } catch (error) {
    throw settings.errorClasses ? classify(error, response, settings.errorClasses) : error;
  }
  if (isThenable((pending = plan.unwrap?.(response)))) await pending;
  if (plan.returns) response.data = await applyReturns(plan.returns, response.data);
  return response;
}

/** Rejects as soon as the call is cancelled, whatever hook or middleware it is waiting for. */
function runCancellable(call: Call, cancellation: Cancellation): Promise<EthelResponse> {
  return new Promise((resolve, reject) => {
    const leave = cancellation.listen(reject);
    if (cancellation.isCancelled) return;
    runCall(call).then(
      (response) => {
        leave();
        resolve(response);
      },
      (error: unknown) => {
        leave();
        reject(error);
      },
    );
  });
}

export async function perform(plan: CallPlan): Promise<EthelResponse> {
  const { operation, settings, options } = plan;
  const { deadline } = settings;
  const signals = options?.signals;
  const call: Call = {
    plan,
    operation,
    settings,
    options,
    observed: hasListeners(plan),
    request: undefined,
    read: undefined,
    decompress: true,
    cancellation: undefined,
    attempt: 0,
    retryAfter: undefined,
  };
  plan.onStart?.(call);
  const start = call.observed ? performance.now() : 0;
  try {
    if (deadline === false && !signals?.length) return await runCall(call);
    call.cancellation = new Cancellation(signals ?? [], deadline);
    return await runCancellable(call, call.cancellation);
  } catch (error) {
    call.cancellation?.cancel(error);
    if (error instanceof HttpError) error.retryAfter = call.retryAfter ?? error.retryAfter;
    plan.amend?.(error);
    retrace(error, call);
    if (call.observed) emit(call, start, { type: 'error', error });
    throw error;
  }
}
