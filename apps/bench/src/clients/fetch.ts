import type { MakeSubject } from './subject.js';

export const make: MakeSubject = (origin, token) => {
  async function send(path: string, json?: unknown, signal?: AbortSignal): Promise<unknown> {
    const headers: Record<string, string> = { authorization: `Bearer ${token}` };
    if (json) headers['content-type'] = 'application/json';
    const response = await fetch(
      origin + path,
      json ? { method: 'POST', headers, body: JSON.stringify(json) } : { headers, signal },
    );
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    return response.json();
  }
  return {
    get: (id) => send(`/v1/items/${id}?view=full`),
    post: (item) => send('/v1/items', item),
    real: (kind, id, { signal }) => send(`/v1/real/${kind}/${id}`, undefined, signal),
    large: () => send('/v1/large'),
  };
};
