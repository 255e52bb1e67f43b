import type { EthelRequest } from '@ethel/core';
import { isCredential } from '@ethel/core/tooling';

/** A name and its value, as JSON, JavaScript and forms write them. */
const ASSIGNMENT =
  /(?<![\w-])([\w-]+)(["']?\s*:\s*(?=["'`\d])|=)("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`[^`]*`|[^\s&,"'}]+)/g;
const SHORTEST_SECRET = 6;
const MASK = '***';

/** The credentials that a request carries, each also without a scheme such as `Bearer`. */
export function secretsOf(request: EthelRequest | undefined): string[] {
  if (!request) return [];
  return [...request.headers, ...new URL(request.url).searchParams]
    .filter(([name]) => isCredential(name, request))
    .flatMap(([, value]) => [value, value.slice(value.indexOf(' ') + 1)])
    .filter(({ length }) => length >= SHORTEST_SECRET);
}

/** Hides the request's own credentials in a text, and any value that is named like one. */
export function maskText(text: string, request: EthelRequest | undefined): string {
  const masked = text.replaceAll(ASSIGNMENT, (whole, name: string, sign: string, value: string) => {
    const quote = /^["'`]/.exec(value)?.[0] ?? '';
    return isCredential(name, request) ? `${name}${sign}${quote}${MASK}${quote}` : whole;
  });
  return secretsOf(request).reduce((rest, secret) => rest.replaceAll(secret, MASK), masked);
}

/** What was typed into a form, less every field that is or holds a credential. */
export function withoutCredentials(
  texts: Record<string, string>,
  request: EthelRequest | undefined,
): Record<string, string> {
  const secrets = secretsOf(request);
  const namesOne = (text: string): boolean =>
    [...text.matchAll(/(?<![\w-])([\w-]+)\\?["']?\s*[:=]/g)].some(([, name = '']) =>
      isCredential(name, request),
    );
  const isOne = (text: string): boolean =>
    text.length >= SHORTEST_SECRET &&
    secrets.some((secret) => secret.includes(text) || text.includes(secret));
  return Object.fromEntries(
    Object.entries(texts).filter(
      ([name, text]) => !isCredential(name, request) && !namesOne(text) && !isOne(text),
    ),
  );
}
