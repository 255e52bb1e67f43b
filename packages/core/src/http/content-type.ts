export interface ContentType {
  /** The media type in lower case, without parameters. It is empty if there is none. */
  type: string;
  charset: string | undefined;
}

// Quoted values are consumed whole, so that a "charset=" inside one is not taken for a parameter.
const PARAMETER = /;[ \t]*([^\s=;]*)(?:[ \t]*=[ \t]*(?:"((?:[^"\\]|\\.)*)"?|([^\s;,]*)))?/g;

export function parseContentType(header: string = ''): ContentType {
  const type = header.split(/[;,]/, 1)[0]!.trim().toLowerCase();
  for (const [, name, quoted, plain] of header.matchAll(PARAMETER)) {
    if (name!.toLowerCase() === 'charset')
      return { type, charset: (quoted ?? plain)?.toLowerCase() };
  }
  return { type, charset: undefined };
}

export function isJsonType(type: string): boolean {
  return /[/+]json$|\/x-amz-json/.test(type);
}

export function isTextType(type: string): boolean {
  return /^text\/|[/+-](xml|yaml|javascript|urlencoded|ndjson|jsonl)$/.test(type);
}
