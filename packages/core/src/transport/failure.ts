import { DecodeError, NetworkError, RequestError, TimeoutError } from '../http/errors/errors.js';
import { EthelError } from '../http/errors/ethel-error.js';
import { messageOf } from '../http/errors/wording.js';

/** Gives what undici, zlib or `fetch` threw its place among our errors. */
export function transportFailure(cause: unknown, status?: number): EthelError {
  if (cause instanceof EthelError) return cause;
  // `fetch` says only "fetch failed", and keeps the reason in its cause.
  const reason = (Object(cause) as Error).cause ?? cause;
  const code = String((Object(reason) as { code?: unknown }).code);
  const message = messageOf(reason);
  if (/^(Z_|ERR__ERROR_|ERR_BROTLI)/.test(code)) {
    return new DecodeError(`the body cannot be decompressed: ${message}`, { cause, status });
  }
  if (/^UND_(ERR_(INVALID_ARG|NOT_SUPPORTED|REQ_)|MOCK)/.test(code))
    return new RequestError(message, { cause });
  const Failure = /^UND_ERR_\w+_TIMEOUT/.test(code) ? TimeoutError : NetworkError;
  return new Failure(`the connection failed: ${message}`, { cause });
}
