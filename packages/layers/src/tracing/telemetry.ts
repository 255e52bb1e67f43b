import { RequestError } from '@ethel/core';
import type * as Api from '@opentelemetry/api';

export type OpenTelemetry = typeof Api;

export const SCOPE = '@ethel/layers';

/** Loaded on demand, so that the other layers work, and bundle, where it is not installed. */
export async function loadOpenTelemetry(): Promise<OpenTelemetry> {
  try {
    return await import('@opentelemetry/api');
  } catch (cause) {
    throw new RequestError('tracing() cannot load @opentelemetry/api', {
      cause,
      hint: 'Install it, beside an OpenTelemetry SDK.',
    });
  }
}

const histograms = new WeakMap<Api.MeterProvider, Api.Histogram>();

/** Looked up each time, since a meter made before the SDK starts would stay silent for good. */
export function durationMetric({ metrics }: OpenTelemetry): Api.Histogram {
  const provider = metrics.getMeterProvider();
  let histogram = histograms.get(provider);
  if (!histogram) {
    histogram = provider.getMeter(SCOPE).createHistogram('http.client.request.duration', {
      description: 'Duration of HTTP client requests.',
      unit: 's',
      advice: {
        explicitBucketBoundaries: [
          0.005, 0.01, 0.025, 0.05, 0.075, 0.1, 0.25, 0.5, 0.75, 1, 2.5, 5, 7.5, 10,
        ],
      },
    });
    histograms.set(provider, histogram);
  }
  return histogram;
}
