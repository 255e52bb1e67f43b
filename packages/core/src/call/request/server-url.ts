import { originOf, resolveUrl } from '../../http/url.js';

/** A server behind a proxy often writes `http` in its own links. They stay on `https`. */
export function keepSecure(url: string, isTrusted: (origin: string) => boolean): string {
  const secure = resolveUrl(url.replace(/^http:/, 'https:'))!;
  return isTrusted(originOf(secure)) ? secure : url;
}

/** What to do about a URL that leads from `from` to an origin that is not trusted. */
export function trustHint(url: string, from: string): string {
  return url.startsWith('http:') && from.startsWith('https:')
    ? 'It is not encrypted, so credentials must not go there.'
    : 'If that is meant, add it to trustedOrigins.';
}
