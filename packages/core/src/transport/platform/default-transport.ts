import { RequestError } from '../../http/errors/errors.js';
import { fetchTransport } from '../fetch.js';
import type { Transport } from '../transport.js';
import { undiciTransport } from '../undici/undici.js';
import { environment } from './environment.js';
import { callMockedFetch, isFetchMocked } from './mocked-fetch.js';

function chosenTransport(): Transport {
  const name = environment('ETHEL_TRANSPORT')?.trim().toLowerCase();
  if (name === 'fetch') return fetchTransport();
  if (!name || name === 'undici') return undiciTransport();
  throw new RequestError(`ETHEL_TRANSPORT is "${name}"`, { hint: 'Set it to fetch or undici.' });
}

/**
 * The default on Node. Each request asks whether `fetch` is mocked, because a mock that undici
 * passed by would let a test's request reach the real server.
 */
export function defaultTransport(): Transport {
  const mocked = fetchTransport({ fetch: callMockedFetch });
  // Chosen at the first request, since a program may load its `.env` file after its imports.
  let chosen: Transport | undefined;
  return (request, context) =>
    (isFetchMocked() ? mocked : (chosen ??= chosenTransport()))(request, context);
}
