import type { FailedAttempt } from '@ethel/core';

/**
 * GitHub reports a rate limit as a 403 or a 429, and says in one of two ways when to come back.
 * Ethel waits up to a minute, and fails the call at once if it would take longer.
 */
export function waitForRateLimit({ response }: FailedAttempt): number | true | undefined {
  if (response?.status !== 403 && response?.status !== 429) return undefined;
  const { headers } = response;
  // Ethel reads `Retry-After` itself.
  if (headers.has('retry-after')) return true;
  if (headers.get('x-ratelimit-remaining') !== '0') return undefined;
  return Number(headers.get('x-ratelimit-reset')) * 1000 - Date.now();
}
