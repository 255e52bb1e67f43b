import type { EthelRequest } from '@ethel/core';
import { isCredential, scrub, secretsOf } from '@ethel/core/tooling';

/** A name and its value, as JSON, JavaScript and forms write them. */
const ASSIGNMENT =
  /(?<![\w-])([\w-]+)(["']?\s*:\s*(?=["'`\d])|=)("[^"\\]*(?:\\.[^"\\]*)*"|'[^'\\]*(?:\\.[^'\\]*)*'|`[^`]*`|[^\s&,"'}]+)/g;
const SHORTEST_SECRET = 6;
const MASK = '***';

const secretsIn = (request: EthelRequest | undefined): string[] =>
  request ? secretsOf(request) : [];

/** Hides the request's own credentials in a text, and any value that is named like one. */
export function maskText(text: string, request: EthelRequest | undefined): string {
  const masked = text.replaceAll(ASSIGNMENT, (whole, name: string, sign: string, value: string) => {
    const quote = /^["'`]/.exec(value)?.[0] ?? '';
    return isCredential(name, request) ? `${name}${sign}${quote}${MASK}${quote}` : whole;
  });
  return scrub(masked, secretsIn(request));
}

/** Whether typed text holds one of the request's credentials, or a key that is named like one. */
export function holdsCredential(text: string, request: EthelRequest | undefined): boolean {
  const keys = [...text.matchAll(/(?<![\w-])([\w-]+)\\?["']?\s*[:=]/g)];
  if (keys.some(([, name = '']) => isCredential(name, request))) return true;
  const secrets = secretsIn(request);
  const isPartOfOne =
    text.length >= SHORTEST_SECRET && secrets.some((secret) => secret.includes(text));
  return isPartOfOne || scrub(text, secrets) !== text;
}
