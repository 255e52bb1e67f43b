import type { EthelError } from '../../http/errors/ethel-error.js';
import { isSuccess } from '../../http/messages.js';
import type { EthelRequest, EthelResponse } from '../../http/messages.js';
import { retryAfter } from '../../http/retry-after.js';

/** An attempt that failed, with either a response that is not 2xx or an error. */
export interface FailedAttempt {
  request: EthelRequest;
  response: EthelResponse | undefined;
  /** A `NetworkError` or a `TimeoutError`. */
  error: EthelError | undefined;
  /** Counts from 1. */
  attempt: number;
}

type Verdict = boolean | number | undefined | void;

/** How calls that are safe to repeat are retried. */
export interface RetryOptions {
  /** Tries after the first. Default 2. */
  limit?: number | undefined;
  /**
   * The first backoff in milliseconds, which is jittered and doubles each time; or a function from
   * the failed attempt's number to the exact wait. Default 300.
   */
  delay?: number | ((attempt: number) => number) | undefined;
  /** The longest wait. A server that asks for more fails the call at once. Default 60,000. */
  maxWait?: number | undefined;
  /** Statuses that prove that nothing was done, such as 429, so that a call of any verb is retried. */
  anyMethod?: readonly number[] | undefined;
  /**
   * The share of a client's calls that may be retries, such as 0.1, so that an outage is not
   * multiplied. It starts with ten retries in reserve. By default there is no such limit.
   */
  budget?: number | undefined;
  /**
   * Asked after an error or a status from 400 up. `true` retries, `false` does not, a number names
   * the wait, `undefined` leaves it to Ethel.
   */
  when?: ((failure: FailedAttempt) => Verdict | Promise<Verdict>) | undefined;
  /** The same for a 2xx response, where a service reports errors inside those. Streams are exempt. */
  whenOk?: ((response: EthelResponse) => Verdict | Promise<Verdict>) | undefined;
}

/** How many retries a `budget` starts with, and can save up. */
export const RETRY_RESERVE = 10;

/** `keyHeader` is the header of the idempotency key. */
export function isSafeToRepeat(
  request: EthelRequest,
  idempotent: boolean | undefined,
  keyHeader: string | false,
): boolean {
  const { method, headers } = request;
  return (
    idempotent ??
    (/^(GET|HEAD|OPTIONS|PUT|DELETE|TRACE|QUERY|PROPFIND|REPORT|SEARCH)$/.test(method) ||
      !!(headers.get('idempotency-key') || (keyHeader && headers.get(keyHeader))))
  );
}

/** How long to wait before the next attempt, or `undefined` if the failure is final. */
export async function waitAfter(
  failure: FailedAttempt,
  { delay = 300, maxWait = 60_000, when, whenOk, anyMethod = [] }: RetryOptions,
  onAsked: (wait: number) => void,
): Promise<number | undefined> {
  const { response, attempt } = failure;
  const verdict =
    (await (response && isSuccess(response.status) ? whenOk?.(response) : when?.(failure))) ??
    (!response || [408, 429, 500, 502, 503, 504, ...anyMethod].includes(response.status));
  if (verdict === false) return undefined;
  const isNamed = typeof verdict === 'number' && !Number.isNaN(verdict);
  const asked = isNamed ? Math.max(0, verdict) : response && retryAfter(response.headers);
  if (asked !== undefined) {
    onAsked(asked);
    return asked > maxWait ? undefined : asked;
  }
  const backoff =
    typeof delay === 'function'
      ? delay(attempt)
      : delay * 2 ** (attempt - 1) * (1 - Math.random() / 2);
  return Math.min(backoff, maxWait);
}
