import { HeaderMap } from '../../http/header-map.js';

export type RawHeader = Buffer | string | (Buffer | string)[];

/** Compares with a lower-case name. Making a string of the bytes would cost far more. */
function isNamed(name: Buffer | string, wanted: string): boolean {
  if (name.length !== wanted.length) return false;
  if (typeof name === 'string') return name.toLowerCase() === wanted;
  for (let index = 0; index < name.length; index++) {
    const code = name[index]!;
    if ((code >= 65 && code <= 90 ? code + 32 : code) !== wanted.charCodeAt(index)) return false;
  }
  return true;
}

/** Most calls read three of a response's twenty headers, so the rest are decoded only when needed. */
class ResponseHeaders extends HeaderMap {
  #raw: RawHeader[] | undefined;

  constructor(raw: RawHeader[]) {
    super();
    this.#raw = raw;
  }

  override get(name: string): string | undefined {
    const raw = this.#raw;
    if (!raw) return super.get(name);
    const wanted = name.toLowerCase();
    let found: RawHeader | undefined;
    for (let index = 0; index < raw.length; index += 2) {
      if (!isNamed(raw[index] as Buffer, wanted)) continue;
      if (found !== undefined) return super.get(name);
      found = raw[index + 1];
    }
    return Array.isArray(found) ? super.get(name) : found?.toString('latin1');
  }

  override get list(): string[] {
    const list = super.list;
    const raw = this.#raw;
    if (!raw) return list;
    this.#raw = undefined;
    for (let index = 0; index < raw.length; index += 2) {
      const name = raw[index]!.toString('latin1').toLowerCase();
      const value = raw[index + 1]!;
      // Interceptors and mocks give a repeated header as a list.
      if (!Array.isArray(value)) list.push(name, value.toString('latin1'));
      else for (const item of value) list.push(name, item.toString('latin1'));
    }
    return list;
  }
}

export function parseHeaders(raw: RawHeader[]): HeaderMap {
  return new ResponseHeaders(raw);
}
