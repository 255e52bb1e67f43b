import { EthelError } from '@ethel/core';
import type { Layer, TransportContext, TransportRequest } from '@ethel/core';
import { copyHeaders } from '@ethel/core/tooling';
import type { Span } from '@opentelemetry/api';
import { watchBody } from '../shared/body-end.js';
import { internalsOf } from '../shared/context.js';
import { checkOptions } from '../shared/options.js';
import { describe, redact } from './attributes.js';
import { SCOPE, durationMetric, loadOpenTelemetry } from './telemetry.js';
import type { OpenTelemetry } from './telemetry.js';

/** Set in the active context while a request is sent, so that other instrumentation can skip it. */
const SENDING = Symbol.for('ethel.request');

interface Measurement {
  span: Span;
  /** Ends the span and records the duration, the first time that it is called. */
  end(this: void, status: number | undefined, failure: unknown): void;
}

function measure(
  api: OpenTelemetry,
  request: TransportRequest,
  context: TransportContext,
): Measurement {
  const { spanName, common, spanOnly } = describe(request, context);
  const attributes = { ...common, ...spanOnly };
  const span = api.trace
    .getTracer(SCOPE)
    .startSpan(spanName, { kind: api.SpanKind.CLIENT, attributes });
  const start = performance.now();
  let isEnded = false;

  function end(status: number | undefined, thrown: unknown): void {
    if (isEnded) return;
    isEnded = true;
    // The conventions count a timeout as an error, but not a cancellation by the caller.
    const reason = context.signal.aborted ? internalsOf(context).reason : thrown;
    const isFailure = context.signal.aborted ? reason instanceof EthelError : thrown !== undefined;
    const outcome: Record<string, string | number> = {};
    if (status) outcome['http.response.status_code'] = status;
    if (isFailure) {
      const error = reason instanceof Error ? reason : undefined;
      outcome['error.type'] = error?.name ?? '_OTHER';
      const message = error && redact(error.message.replace(/https?:\S+/g, '…'), request);
      span.setStatus({ code: api.SpanStatusCode.ERROR, message });
    } else if (status && status >= 400) {
      outcome['error.type'] = String(status);
      span.setStatus({ code: api.SpanStatusCode.ERROR });
    }
    span.setAttributes(outcome).end();
    durationMetric(api).record((performance.now() - start) / 1000, { ...common, ...outcome });
  }
  return { span, end };
}

/**
 * A layer that creates an OpenTelemetry span for each request that is sent, and records its
 * duration.
 */
export function tracing(): Layer;
export function tracing(options: object = {}): Layer {
  checkOptions('tracing', options, {});
  let loaded: OpenTelemetry | undefined;

  return (next) => async (request, context) => {
    const api = (loaded ??= await loadOpenTelemetry());
    const { span, end } = measure(api, request, context);
    const active = api.trace.setSpan(api.context.active(), span).setValue(SENDING, true);
    const headers = copyHeaders(request.headers);
    if (context.isTrusted)
      api.propagation.inject(active, headers, { set: (to, name, value) => to.set(name, value) });

    // A transport that ignores the signal would otherwise leave the span open.
    const onAbort = (): void => end(undefined, undefined);
    context.signal.addEventListener('abort', onAbort);
    try {
      const response = await api.context.with(active, () => next({ ...request, headers }, context));
      return watchBody(response, context.signal, (failure) => end(response.status, failure));
    } catch (error) {
      end(undefined, error);
      throw error;
    } finally {
      context.signal.removeEventListener('abort', onAbort);
    }
  };
}
