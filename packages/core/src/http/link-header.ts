// RFC 8288. Quoted values are consumed whole, since they may hold commas, semicolons and "rel=".
const PIECE = /<([^>]*)>?|([^\s=;,<]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s;,]*)))?/g;

/** The target of the first link in a `Link` header whose relation is `next`. */
export function nextLink(header: string = ''): string | undefined {
  let target: string | undefined;
  for (const [, url, name, quoted, plain] of header.matchAll(PIECE)) {
    if (url !== undefined) target = url.trim();
    else if (target !== undefined && name!.toLowerCase() === 'rel') {
      if ((quoted ?? plain ?? '').toLowerCase().split(/\s/).includes('next')) return target;
      // Only a link's first rel counts.
      target = undefined;
    }
  }
  return undefined;
}
