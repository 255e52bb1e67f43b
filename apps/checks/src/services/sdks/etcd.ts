import { Client, Endpoint, byCursor, endpoint, link, post } from '@ethel/core';
import type { Enumeration } from '@ethel/core';

export interface Entry {
  key: string;
  value: string;
}

const encode = (text: string): string => Buffer.from(text).toString('base64');
const decode = (text: string = ''): string => Buffer.from(text, 'base64').toString();
const toEntry = ({ key, value }: Entry): Entry => ({ key: decode(key), value: decode(value) });

/** A range goes on from just after its last key. */
const paging = byCursor<{ kvs?: Entry[]; more?: true }>({
  in: 'json',
  param: 'key',
  sizeParam: 'limit',
  size: 10,
  items: 'kvs',
  next: ({ data }) => data.more && encode(`${decode(data.kvs?.at(-1)?.key)}\0`),
});

@endpoint('/v3/kv')
export class Keys extends Endpoint {
  @post('put', { idempotent: true })
  set(key: string, value: string): Promise<unknown> {
    return this.execute({ json: { key: encode(key), value: encode(value) } });
  }

  /** The entries from the key `from` up to, but not including, `to`. */
  @post('range', { paging, returns: toEntry, idempotent: true })
  between(from: string, to: string): Enumeration<Entry> {
    return this.enumerate({ json: { key: encode(from), range_end: encode(to) } });
  }
}

/** etcd's JSON gateway. */
export class Etcd extends Client {
  @link(() => Keys)
  get keys(): Keys {
    return this.at(Keys);
  }
}
