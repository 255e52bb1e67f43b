import { RequestError } from '../http/errors/errors.js';
import type { EthelRequest } from '../http/messages.js';
import { PENDING_CREDENTIAL } from './auth.js';
import type { Auth } from './auth.js';

/** A credential, or a function that is called before each request to get one. */
export type Credential = string | (() => string | Promise<string>);

/**
 * Makes an `apply` that passes the credential to `put`. The credential stays in this closure, so
 * that printing the auth does not show it.
 */
export function applyCredential(
  what: string,
  credential: Credential,
  put: (request: EthelRequest, value: string) => void,
): Auth['apply'] {
  function use(request: EthelRequest, value: unknown): void {
    const text = typeof value === 'string' && value.trim();
    if (!text)
      throw new RequestError(`${what} is empty or not a string`, {
        hint: 'Check where it is read from.',
      });
    put(request, text);
  }
  return (request, { preview }) => {
    if (typeof credential !== 'function') return use(request, credential);
    // The function may well send a request of its own.
    if (preview && (preview === 'masked' || Symbol.toStringTag in credential)) {
      return put(request, PENDING_CREDENTIAL);
    }
    const value = credential();
    return typeof value === 'string'
      ? use(request, value)
      : Promise.resolve(value).then((resolved) => use(request, resolved));
  };
}
