import { decode } from './url.js';

/** One link of a `Link` header. */
export interface WebLink {
  /** The link's target as the header has it, so it may be relative. */
  url: string;
  /** Its relations, in lower case. */
  rel: string[];
  /** Its other parameters, by their names in lower case. */
  params: Record<string, string>;
}

// Quoted values are consumed whole, since they may hold commas, semicolons and "rel=".
const PIECE = /<([^>]*)>?|([^\s=;,<]+)(?:\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s;,]*)))?/g;

function toLink([url, values]: [string, Map<string, string>]): WebLink {
  for (const [name, value] of values) {
    // RFC 8187: `title*=UTF-8'en'…` replaces `title`.
    const encoded = name.endsWith('*') && /^utf-8'[^']*'(.*)/i.exec(value);
    if (encoded) values.set(name.slice(0, -1), decode(encoded[1]!)).delete(name);
  }
  const { rel = '', ...params } = Object.fromEntries(values);
  return { url, rel: rel.toLowerCase().match(/\S+/g) ?? [], params };
}

/**
 * Returns the links of a `Link` header (RFC 8288), in order. If a link repeats a parameter, the
 * first value is used.
 */
export function parseLinks(header: string | null | undefined): WebLink[] {
  const links: [string, Map<string, string>][] = [];
  for (const [, url, name, quoted, plain = ''] of (header ?? '').matchAll(PIECE)) {
    const values = links.at(-1)?.[1];
    if (url !== undefined) links.push([url.trim(), new Map<string, string>()]);
    else if (values && !values.has(name!.toLowerCase()))
      values.set(name!.toLowerCase(), quoted?.replace(/\\(.)/g, '$1') ?? plain);
  }
  return links.map(toLink);
}
