import { DecodeError, NetworkError, RequestError, TimeoutError } from '../http/errors/errors.js';
import { EthelError } from '../http/errors/ethel-error.js';
import { locate } from '../http/errors/locate.js';
import { messageOf } from '../http/errors/wording.js';
import type { EthelRequest } from '../http/messages.js';

/** A failure that another attempt would only repeat. An error that names its operation is not retried. */
export function finalFailure(request: EthelRequest, problem: string, hint: string): NetworkError {
  return locate(new NetworkError(problem, { hint }), { operation: request.operation, request });
}

/** Converts what undici, zlib or `fetch` threw into one of Ethel's errors. */
export function transportFailure(cause: unknown, status?: number): EthelError {
  if (cause instanceof EthelError) return cause;
  // `fetch` says only "fetch failed", and keeps the reason in its cause.
  const reason = (Object(cause) as Error).cause ?? cause;
  const code = String((Object(reason) as { code?: unknown }).code);
  const message = messageOf(reason);
  if (/^(Z_|ERR__ERROR_|ERR_BROTLI|ZSTD_)/.test(code)) {
    return new DecodeError(`the body cannot be decompressed: ${message}`, { cause, status });
  }
  if (/^UND_(ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_CONTENT)|MOCK)/.test(code))
    return new RequestError(message, { cause });
  const Failure = /^UND_ERR_\w+_TIMEOUT/.test(code) ? TimeoutError : NetworkError;
  return new Failure(`the connection failed: ${message}`, { cause });
}
