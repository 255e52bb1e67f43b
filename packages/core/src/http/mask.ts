import { decode } from './url.js';

/** Anything that names further credentials, such as a request. */
interface Named {
  readonly credentials: readonly string[];
}

export const MASK = '***';

/** The method by which Node prints an object. */
export const INSPECT: unique symbol = Symbol.for('nodejs.util.inspect.custom');

const SECRET =
  /authorization|cookie|token(?!s)|secret|passw|signature|credential$|(api|app|access|private|subscription)[-_]?key|(^|[-_])(auth|session([-_]?id)?|jwt)$|^(key|sig)$/i;
// Tokens that mark a place in a list. A `page_access_token` is still a credential.
const POSITION =
  /(pag(e|ing|ination)|next|cursor|continu(e|ation)|sync|skip|delta|resum(e|ption)|start|after|scroll|ward)[-_[]?token/i;

/** Whether a header or query parameter of this name holds a credential. */
export function isCredential(name: string, request?: Named): boolean {
  return (
    (SECRET.test(name) && !POSITION.test(name)) ||
    !!request?.credentials.some((known) => known.toLowerCase() === name.toLowerCase())
  );
}

/** The URL with its credentials masked. */
export function maskUrl(url: string, request?: Named): string {
  if (!/[?&#@]/.test(url)) return url;
  return url
    .replace(/^([^/]*\/\/)[^/]*@/, `$1${MASK}@`)
    .replace(/([?&#])([^=?&#]*)=[^&#]*/g, (pair, mark: string, name: string) =>
      isCredential(decode(name), request) ? `${mark}${name}=${MASK}` : pair,
    );
}

/** The headers as a record, with credentials masked, also in the URLs that they hold. */
export function maskHeaders(
  headers: Iterable<[string, string]>,
  request?: Named,
): Record<string, string> {
  const masked = new Map<string, string>();
  for (const [name, value] of headers) {
    const shown = isCredential(name, request)
      ? MASK
      : value.replace(/[^\s<>]+/g, (word) => (/[?#@]/.test(word) ? maskUrl(word, request) : word));
    masked.set(name, masked.has(name) ? `${masked.get(name)}, ${shown}` : shown);
  }
  return Object.fromEntries(masked);
}
