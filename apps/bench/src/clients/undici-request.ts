import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { request } from 'undici';
import type { How, MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const headers = { authorization: `Bearer ${token}` };
  const jsonHeaders = { ...headers, 'content-type': 'application/json' };
  async function send(path: string, options: Parameters<typeof request>[1]): Promise<unknown> {
    const { statusCode, body } = await request(origin + path, options);
    if (statusCode >= 300) throw new Error(`HTTP ${statusCode}`);
    return body.json();
  }
  async function real(
    kind: string,
    id: number,
    { signal, token: own = token }: How,
  ): Promise<unknown> {
    const { statusCode, headers, body } = await request(`${origin}/v1/real/${kind}/${id}`, {
      headers: { authorization: `Bearer ${own}`, 'accept-encoding': 'gzip, br' },
      signal,
    });
    const encoding = headers['content-encoding'];
    const inflate = encoding === 'br' ? brotliDecompressSync : gunzipSync;
    const data: unknown = encoding
      ? JSON.parse(inflate(await body.bytes()).toString())
      : await body.json();
    if (statusCode < 300) return data;
    throw Object.assign(new Error(`HTTP ${statusCode}`), { status: statusCode, data });
  }
  return {
    real,
    get: (id) => send(`/v1/items/${id}?view=full`, { headers }),
    post: (item) =>
      send('/v1/items', { method: 'POST', headers: jsonHeaders, body: JSON.stringify(item) }),
    large: () => send('/v1/large', { headers }),
  };
};
