import { Agent } from 'node:http';
import { Agent as TlsAgent } from 'node:https';
import axios from 'axios';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = axios.create({
    baseURL: `${origin}/v1`,
    headers: { authorization: `Bearer ${token}` },
    httpAgent: new Agent({ keepAlive: true }),
    httpsAgent: new TlsAgent({ keepAlive: true }),
    proxy: false,
  });
  return {
    get: async (id) => (await api.get<unknown>(`/items/${id}`, { params: { view: 'full' } })).data,
    post: async (item) => (await api.post<unknown>('/items', item)).data,
    real: async (kind, id, { signal }) =>
      (await api.get<unknown>(`/real/${kind}/${id}`, { signal })).data,
    large: async () => (await api.get<unknown>('/large')).data,
  };
};
