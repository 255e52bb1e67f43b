import { brotliCompressSync, gzipSync } from 'node:zlib';
import { EVENT_COUNT, REAL_PAGE_COUNT, item, items } from './data.js';

export interface Reply {
  status: number;
  headers: Record<string, string>;
  body: Buffer;
}

/** With the length and one more, as many as a large service sends. */
const HEADERS: Record<string, string> = {
  date: 'Thu, 01 Jan 2026 00:00:00 GMT',
  'content-type': 'application/json; charset=utf-8',
  'cache-control': 'no-store',
  vary: 'Accept, Authorization, Accept-Encoding',
  etag: 'W/"9b2f0c7e5d1a4c3b8e6f0a2d4c6e8b1a3c5e7f9d"',
  'last-modified': 'Wed, 31 Dec 2025 09:30:00 GMT',
  server: 'bench',
  'x-request-id': 'C4E2:1B9F:3A7D21:7C41E0:6955B900',
  'x-api-version': '2026-01-01',
  'x-oauth-scopes': 'items:read, items:write',
  'x-ratelimit-limit': '5000',
  'x-ratelimit-remaining': '4987',
  'x-ratelimit-reset': '1767229200',
  'access-control-allow-origin': '*',
  'access-control-expose-headers': 'ETag, Link, Location, Retry-After, X-RateLimit-Remaining',
  'strict-transport-security': 'max-age=31536000; includeSubdomains',
  'x-frame-options': 'deny',
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'strict-origin-when-cross-origin',
  'content-security-policy': "default-src 'none'",
};

const COMPRESS: Record<string, (text: Buffer) => Buffer> = {
  gzip: gzipSync,
  br: brotliCompressSync,
};

function reply(status: number, value: unknown, encoding?: string): Reply {
  const text = Buffer.from(JSON.stringify(value));
  return encoding
    ? {
        status,
        headers: { ...HEADERS, 'content-encoding': encoding },
        body: COMPRESS[encoding]!(text),
      }
    : { status, headers: { ...HEADERS, 'accept-ranges': 'none' }, body: text };
}

function events(): Reply {
  const chunk = (index: number): string =>
    JSON.stringify({
      id: 'c1',
      object: 'chat.completion.chunk',
      choices: [{ index: 0, delta: { content: `word${index} ` } }],
    });
  const lines = Array.from({ length: EVENT_COUNT }, (_, index) => `data: ${chunk(index)}\n\n`);
  const body = Buffer.from(`${lines.join('')}data: [DONE]\n\n`);
  return { status: 200, headers: { 'content-type': 'text/event-stream' }, body };
}

/** The answer to `/v1/real/{kind}/{id}`, which is 2 kB of JSON unless its kind has a size, or to a stream. */
export function realReply(path: string): Reply | undefined {
  if (path === '/v1/chat/completions') return events();
  const [, kind, digits] = /^\/v1\/real\/(\w+)\/(\d+)$/.exec(path) ?? [];
  const id = Number(digits);
  if (kind === 'missing') return reply(404, { message: 'Not Found', id });
  if (kind === 'page') return reply(200, { id, related: items(0, REAL_PAGE_COUNT) }, 'gzip');
  if (kind === 'sized') return reply(200, items(0, id * 5.8), 'gzip');
  if (!kind) return undefined;
  return reply(200, { ...item(id), related: items(id, 11) }, kind === 'plain' ? undefined : kind);
}
