import { HeaderMap } from '../../http/header-map.js';

export type RawHeader = Buffer | string | (Buffer | string)[];

function decode(raw: RawHeader[], wanted?: string): string[] {
  const list: string[] = [];
  for (let index = 0; index < raw.length; index += 2) {
    if (wanted && raw[index]!.length !== wanted.length) continue;
    const name = (raw[index] as Buffer).toString('latin1').toLowerCase();
    if (wanted && name !== wanted) continue;
    const value = raw[index + 1]!;
    // Interceptors and mocks give a repeated header as a list.
    if (!Array.isArray(value)) list.push(name, value.toString('latin1'));
    else for (const item of value) list.push(name, item.toString('latin1'));
  }
  return list;
}

/** Most calls read three of a response's twenty headers, so the rest are decoded only when needed. */
class ResponseHeaders extends HeaderMap {
  #raw: RawHeader[] | undefined;

  constructor(raw: RawHeader[]) {
    super();
    this.#raw = raw;
  }

  override get(name: string): string | undefined {
    return this.#raw
      ? new HeaderMap(decode(this.#raw, name.toLowerCase())).get(name)
      : super.get(name);
  }

  override get list(): string[] {
    const list = super.list;
    if (this.#raw) for (const text of decode(this.#raw)) list.push(text);
    this.#raw = undefined;
    return list;
  }
}

export function parseHeaders(raw: RawHeader[]): HeaderMap {
  return new ResponseHeaders(raw);
}
