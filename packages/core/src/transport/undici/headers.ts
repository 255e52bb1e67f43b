import { HeaderMap } from '../../http/header-map.js';

export type RawHeader = Buffer | string | (Buffer | string)[];

/**
 * undici mostly gives views of one piece of what the socket read. Decoding that piece once is
 * several times as fast as decoding each name and value.
 */
function decodeAtOnce(raw: Buffer[]): string[] | undefined {
  const { buffer, byteOffset: start } = raw[0] ?? {};
  const last = raw.at(-1)!;
  if (!buffer || last.buffer !== buffer || last.byteOffset < start!) return undefined;
  const text = Buffer.from(buffer, start, last.byteOffset + last.length - start!).toString(
    'latin1',
  );
  const list: string[] = [];
  for (const part of raw) {
    const from = part.byteOffset - start!;
    const to = from + part.length;
    if (part.buffer !== buffer || from < 0 || to > text.length) return undefined;
    list.push(list.length % 2 ? text.slice(from, to) : text.slice(from, to).toLowerCase());
  }
  return list;
}

function decodeEach(raw: RawHeader[]): string[] {
  const list: string[] = [];
  for (let index = 0; index < raw.length; index += 2) {
    const name = (raw[index] as Buffer).toString('latin1').toLowerCase();
    // Interceptors and mocks give a repeated header as a list.
    const value = raw[index + 1]!;
    if (!Array.isArray(value)) list.push(name, value.toString('latin1'));
    else for (const item of value) list.push(name, item.toString('latin1'));
  }
  return list;
}

export function parseHeaders(raw: RawHeader[]): HeaderMap {
  return new HeaderMap(decodeAtOnce(raw as Buffer[]) ?? decodeEach(raw));
}
