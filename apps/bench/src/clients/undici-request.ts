import { request } from 'undici';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const headers = { authorization: `Bearer ${token}` };
  const jsonHeaders = { ...headers, 'content-type': 'application/json' };
  async function send(path: string, options: Parameters<typeof request>[1]): Promise<unknown> {
    const { statusCode, body } = await request(origin + path, options);
    if (statusCode >= 300) throw new Error(`HTTP ${statusCode}`);
    return body.json();
  }
  return {
    get: (id) => send(`/v1/items/${id}?view=full`, { headers }),
    post: (item) =>
      send('/v1/items', { method: 'POST', headers: jsonHeaders, body: JSON.stringify(item) }),
    large: () => send('/v1/large', { headers }),
  };
};
