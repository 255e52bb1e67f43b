import type { Item } from '../server/data.js';

/** What a realistic call has beside its path. Only Ethel and undici.request take more than a signal. */
export interface How {
  signal?: AbortSignal;
  token?: string;
  isLogged?: boolean;
}

export interface Chunk {
  choices: { delta: { content?: string | null } }[];
}

/** One library, set up as its own documentation advises. Every call sends the token. */
export interface Subject {
  /** `GET /v1/items/{id}?view=full` */
  get(id: number): Promise<unknown>;
  /** The same from an `async` executing method. Only Ethel has that difference. */
  getAsync?(id: number): Promise<unknown>;
  /** `POST /v1/items` */
  post(item: Item): Promise<unknown>;
  /** `GET /v1/large` */
  large(): Promise<unknown>;
  /** `GET /v1/real/{kind}/{id}` */
  real?(kind: string, id: number, how: How): Promise<unknown>;
  /** The events of `POST /v1/chat/completions`. */
  events?(): AsyncIterable<Chunk> | PromiseLike<AsyncIterable<Chunk>>;
  /** Every item of `/v1/pages`, by the `Link` header. */
  paginate?(): Promise<unknown[]>;
  /** Every item of `/v1/slow`, by page number. */
  slowPages?(prefetch: number): Promise<unknown[]>;
}

export type MakeSubject = (origin: string, token: string) => Subject;

/** Each library's name, and its file in this folder. */
export const LIBRARIES = {
  Ethel: 'ethel',
  'undici dispatch': 'dispatch',
  'undici.request': 'undici-request',
  fetch: 'fetch',
  ky: 'ky',
  got: 'got',
  axios: 'axios',
  ofetch: 'ofetch',
  'openapi-fetch': 'openapi-fetch',
  Octokit: 'octokit',
  openai: 'openai',
} as const;

export type Library = keyof typeof LIBRARIES;

/** The libraries that an SDK's author would otherwise choose. */
export const PEERS: Library[] = ['ky', 'got', 'axios', 'ofetch', 'openapi-fetch', 'Octokit'];
