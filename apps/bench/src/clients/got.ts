import { Agent } from 'node:http';
import { Agent as TlsAgent } from 'node:https';
import got from 'got';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = got.extend({
    prefixUrl: `${origin}/v1`,
    headers: { authorization: `Bearer ${token}` },
    agent: { http: new Agent({ keepAlive: true }), https: new TlsAgent({ keepAlive: true }) },
    responseType: 'json',
  });
  return {
    get: async (id) => (await api.get(`items/${id}`, { searchParams: { view: 'full' } })).body,
    post: async (item) => (await api.post('items', { json: item })).body,
    real: async (kind, id, { signal }) => (await api.get(`real/${kind}/${id}`, { signal })).body,
    large: async () => (await api.get('large')).body,
    paginate: () => api.paginate.all('pages?per_page=100'),
  };
};
