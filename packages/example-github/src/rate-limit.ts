import type { FailedAttempt } from '@ethel/core';

const MINUTE = 60_000;

/**
 * GitHub reports a rate limit as a 403 or a 429, and may say in one of two ways when to come back.
 * Where it does not, it asks for a minute. Ethel waits up to that long, and fails the call at once if it would take longer.
 */
export function waitForRateLimit({ response }: FailedAttempt): number | true | undefined {
  if (response?.status !== 403 && response?.status !== 429) return undefined;
  const { headers } = response;
  // Ethel reads `Retry-After` itself.
  if (headers.has('retry-after')) return true;
  const reset = Number(headers.get('x-ratelimit-reset'));
  if (reset && headers.get('x-ratelimit-remaining') === '0') return reset * 1000 - Date.now();
  const { message = '' } = Object(response.data) as { message?: string };
  return response.status === 429 || /rate limit/i.test(message) ? MINUTE : undefined;
}
