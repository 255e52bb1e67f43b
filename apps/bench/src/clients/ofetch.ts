import { ofetch } from 'ofetch';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = ofetch.create({
    baseURL: `${origin}/v1`,
    headers: { authorization: `Bearer ${token}` },
  });
  return {
    get: (id) => api(`/items/${id}`, { query: { view: 'full' } }),
    post: (item) => api('/items', { method: 'POST', body: item }),
    real: (kind, id, { signal }) => api(`/real/${kind}/${id}`, { signal }),
    large: () => api('/large'),
  };
};
