import { createHash } from 'node:crypto';
import { getEventListeners } from 'node:events';
import {
  Client,
  HttpError,
  NetworkError,
  TimeoutError,
  byLink,
  fetchTransport,
  undiciTransport,
} from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import type { Handler } from '@ethel/test-support';
import { Agent } from 'undici';
import { expect, onTestFinished, test, vi } from 'vitest';
import { raw, reply, stall, stallInBody } from '../transport/fixtures/servers.js';
import { watchTimers } from '../transport/fixtures/timers.js';

const SEED = 20_260;
const COUNT = 10_000;
const PAGE_SIZE = 50;
const range = (length: number, start = 0) => Array.from({ length }, (_, index) => start + index);

const faults: Record<string, Handler[]> = {
  reset: [(_request, response) => response.socket!.resetAndDestroy()],
  stall: [stall, stallInBody],
  // What arrives is valid JSON, and only the framing shows that it is not all.
  cut: [
    raw('HTTP/1.1 200 OK\r\ncontent-length: 9\r\n\r\n[]'),
    raw('HTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n2\r\n[]\r\n'),
  ],
  429: [reply(429, { 'retry-after': '0' })],
  503: [reply(503)],
};
const kinds = Object.keys(faults);

/** Fails one request in ten, chosen by its URL and its turn, so that timing changes no choice. */
async function serveFaults() {
  /** What became of each URL's requests. A POST counts as applied even if a fault follows. */
  const history = new Map<string, string[]>();
  const loopback = await serve((request, response) => {
    const { url, query } = request;
    const turns = history.get(url) ?? history.set(url, []).get(url)!;
    const dice = createHash('sha256').update(`${SEED} ${url} ${turns.length}`).digest();
    const kind = kinds[dice.readUInt32BE() % (kinds.length * 10)];
    turns.push(kind ?? 'answered');
    if (kind) return faults[kind]![dice[4]! % faults[kind]!.length]!(request, response);
    if (url.startsWith('/calls')) return json(response, `${request.method} ${url} ${request.body}`);
    const from = Number(query.get('from'));
    const next = from + PAGE_SIZE;
    json(
      response,
      range(PAGE_SIZE, from),
      200,
      next < COUNT ? { link: `<?from=${next}>; rel="next"` } : {},
    );
  });
  // Only the client closes a connection that no fault has closed.
  loopback.server.keepAliveTimeout = 0;
  const sockets = new Set<unknown>();
  loopback.server.on('connection', (socket) =>
    sockets.add(socket.on('close', () => sockets.delete(socket))),
  );
  return { url: loopback.url, history, sockets };
}

test.each([
  ['undici', (dispatcher: Agent) => undiciTransport({ dispatcher })],
  [
    'fetch',
    (dispatcher: Agent) =>
      fetchTransport({ fetch: (url, init) => fetch(url, { ...init, dispatcher } as never) }),
  ],
])(
  '%s: 10,000 calls and 10,000 items, with a fault in one request of ten',
  { timeout: 300_000 },
  async (_name, transport) => {
    const { url, history, sockets } = await serveFaults();
    const warned = vi.fn();
    process.on('warning', warned);
    onTestFinished(() => void process.off('warning', warned));
    const timers = watchTimers();
    const { signal } = new AbortController();
    // The pool closes idle connections by itself, so any that stays was never given back.
    const pool = new Agent({ keepAliveTimeout: 1000 });
    const api = new Client({
      baseUrl: url,
      transport: transport(pool),
      timeout: 500,
      deadline: 300_000,
      retry: { delay: 1 },
    }).with({ signal });

    const methodOf = (id: number) => ['GET', 'POST', 'PUT', 'POST'][id % 4]!;
    const outcomes: unknown[] = [];
    const ids = range(COUNT).values();
    async function work() {
      for (const id of ids) {
        const input = methodOf(id) === 'GET' ? {} : { json: id };
        outcomes[id] = await api
          .at('calls/{id}', { id })
          .request(methodOf(id), input)
          .catch((error) => error);
      }
    }
    const [items] = await Promise.all([
      api
        .with({ retry: { limit: 30, maxWait: 10 } })
        .at('items')
        .enumerate(byLink())
        .toArray(),
      ...range(64).map(work),
    ]);
    expect(timers()).toBe(0);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    await vi.waitFor(() => expect(sockets.size).toBe(0), 20_000);
    expect(warned).not.toHaveBeenCalled();
    expect(items).toEqual(range(COUNT));

    function isRight(id: number): boolean {
      const [method, outcome, turns = []] = [
        methodOf(id),
        outcomes[id],
        history.get(`/calls/${id}`),
      ];
      const tries = method === 'POST' ? 1 : 3;
      if (turns.length > tries) return false;
      // A busy machine may time out where the server did not stall.
      if (outcome instanceof TimeoutError) return true;
      if (outcome instanceof HttpError) return turns.includes(`${outcome.status}`);
      if (outcome instanceof NetworkError) return turns.includes('reset') || turns.includes('cut');
      return outcome === `${method} /calls/${id} ${method === 'GET' ? '' : id}`;
    }
    expect(range(COUNT).filter((id) => !isRight(id))).toEqual([]);

    // Of 5,000 POSTs one in ten meets a fault. So do the others, but retries mend nearly all.
    const failed = range(COUNT).filter((id) => outcomes[id] instanceof Error);
    const refused = failed.filter((id) => !(outcomes[id] instanceof TimeoutError));
    expect(failed.filter((id) => methodOf(id) === 'POST').length).toBeGreaterThan(400);
    expect(refused.filter((id) => methodOf(id) !== 'POST').length).toBeLessThan(100);
    expect(failed.length).toBeLessThan(COUNT / 2);
    for (const path of ['/calls', '/items']) {
      const met = [...history].flatMap(([key, turns]) => (key.startsWith(path) ? turns : []));
      expect(new Set(met)).toEqual(new Set([...kinds, 'answered']));
    }
  },
);
