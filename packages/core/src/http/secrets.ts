import type { EthelRequest } from './messages.js';
import { queryPairs, splitQuery } from './url.js';
import { MASK, isCredential } from './mask.js';

/** A credential without its scheme, and the password that basic auth encodes. */
function partsOf(value: string): string[] {
  const bare = value.replace(/^\w+ /, '');
  try {
    // Where the password is empty, the user is the key.
    if (/^basic /i.test(value)) return [bare, atob(bare).replace(/:$|^[^:]*:(?=.)/, '')];
  } catch {
    // Not Base64, so there is nothing more in it.
  }
  return [bare];
}

/** The values of a request's credentials, which a server may repeat in what it answers. */
export function secretsOf(request: EthelRequest): string[] {
  const { url, headers, body } = request;
  const isForm = typeof body === 'string' && headers.get('content-type')?.includes('urlencoded');
  return [...headers, ...queryPairs(splitQuery(url)[1]), ...queryPairs(isForm ? body : '')]
    .filter(([name, value]) => value && isCredential(name, request))
    .flatMap(([, value]) => [value, ...partsOf(value), encodeURIComponent(value)]);
}

/** Masks the secrets in a text. Very short ones would match ordinary words, and are left. */
export function scrub(text: string, secrets: readonly string[]): string {
  for (const secret of secrets) if (secret.length > 5) text = text.replaceAll(secret, MASK);
  return text;
}
