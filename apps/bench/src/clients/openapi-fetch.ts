import createClient from 'openapi-fetch';
import type { Item } from '../server/data.js';
import type { MakeSubject } from './subject.js';

type Json<T> = { content: { 'application/json': T } };

interface Paths {
  '/items/{id}': {
    get: {
      parameters: { path: { id: number }; query: { view: string } };
      responses: { 200: Json<Item> };
    };
  };
  '/items': { post: { requestBody: Json<Item>; responses: { 201: Json<Item> } } };
  '/real/{kind}/{id}': {
    get: { parameters: { path: { kind: string; id: number } }; responses: { 200: Json<Item> } };
  };
  '/large': { get: { responses: { 200: Json<Item[]> } } };
}

export const make: MakeSubject = (origin, token) => {
  const api = createClient<Paths>({
    baseUrl: `${origin}/v1`,
    headers: { authorization: `Bearer ${token}` },
  });
  return {
    get: async (id) =>
      (await api.GET('/items/{id}', { params: { path: { id }, query: { view: 'full' } } })).data,
    post: async (item) => (await api.POST('/items', { body: item })).data,
    real: async (kind, id, { signal }) =>
      (await api.GET('/real/{kind}/{id}', { params: { path: { kind, id } }, signal })).data,
    large: async () => (await api.GET('/large')).data,
  };
};
