import { Octokit } from '@octokit/core';
import { paginateRest } from '@octokit/plugin-paginate-rest';
import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  const api = new (Octokit.plugin(paginateRest))({ baseUrl: `${origin}/v1`, auth: token });
  return {
    get: async (id) => (await api.request('GET /items/{id}', { id, view: 'full' })).data as unknown,
    post: async (item) => (await api.request('POST /items', { data: item })).data as unknown,
    real: async (kind, id, { signal }) =>
      (await api.request('GET /real/{kind}/{id}', { kind, id, request: { signal } }))
        .data as unknown,
    large: async () => (await api.request('GET /large')).data as unknown,
    paginate: () => api.paginate('GET /pages', { per_page: 100 }),
  };
};
