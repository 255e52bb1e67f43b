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
    large: async () => (await api.GET('/large')).data,
  };
};
