import ky from 'ky';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = ky.create({
    prefixUrl: `${origin}/v1`,
    headers: { authorization: `Bearer ${token}` },
  });
  return {
    get: (id) => api.get(`items/${id}`, { searchParams: { view: 'full' } }).json(),
    post: (item) => api.post('items', { json: item }).json(),
    real: (kind, id, { signal }) => api.get(`real/${kind}/${id}`, { signal }).json(),
    large: () => api.get('large').json(),
  };
};
