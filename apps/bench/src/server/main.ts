// Speaks just enough HTTP over a bare socket, with its answers kept ready, to cost less per request
// than any client. It refuses a request that lacks the token, the query or the body.
import { readFileSync } from 'node:fs';
import { STATUS_CODES } from 'node:http';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import type { AddressInfo, Socket } from 'node:net';
import {
  IDS,
  LARGE_COUNT,
  LINKED_PAGES,
  PAGE_SIZE,
  SLOW_PAGES,
  SLOW_PAGE_DELAY,
  TOKEN,
  item,
  items,
} from './data.js';
import { realReply } from './real-replies.js';
import type { Reply } from './real-replies.js';

function written({ status, headers, body }: Reply): Buffer {
  const all = { ...headers, 'content-length': body.length };
  const lines = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\n${lines.join('')}\r\n`;
  return Buffer.concat([Buffer.from(head), body]);
}

function reply(status: string, value: unknown, headers: string = ''): Buffer {
  const body = JSON.stringify(value);
  return Buffer.from(
    `HTTP/1.1 ${status}\r\nContent-Type: application/json; charset=utf-8\r\n` +
      `Date: Thu, 01 Jan 2026 00:00:00 GMT\r\nCache-Control: no-cache\r\n${headers}` +
      `Keep-Alive: timeout=600\r\nContent-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`,
  );
}

const badRequest = reply('400 Bad Request', {
  message: 'Not the request that the benchmark expects',
});
const ready = new Map<string, Buffer>();
const pageAt = (page: number, last: number): unknown =>
  items((page - 1) * PAGE_SIZE, page > last ? 0 : PAGE_SIZE);

function prepare(target: string): Buffer {
  const { pathname, searchParams } = new URL(target, origin);
  const real = realReply(pathname);
  if (real) return written(real);
  const id = Number(/^\/v1\/items\/(\d+)$/.exec(pathname)?.[1]);
  const page = Number(searchParams.get('page') ?? 1);
  if (id < IDS && searchParams.get('view') === 'full') return reply('200 OK', item(id));
  if (pathname === '/v1/large') return reply('200 OK', items(0, LARGE_COUNT));
  if (pathname === '/v1/slow') return reply('200 OK', pageAt(page, SLOW_PAGES));
  if (pathname !== '/v1/pages') return badRequest;
  const link = `Link: <${origin}/v1/pages?per_page=${PAGE_SIZE}&page=${page + 1}>; rel="next"\r\n`;
  return reply('200 OK', pageAt(page, LINKED_PAGES), page < LINKED_PAGES ? link : '');
}

const created = new Map(
  items(0, IDS).map((one) => [JSON.stringify(one), reply('201 Created', one)]),
);

function answer(socket: Socket, head: string, body: string): void {
  if (!head.includes(TOKEN)) return void socket.write(badRequest);
  if (head.startsWith('POST /v1/items ')) return void socket.write(created.get(body) ?? badRequest);
  const target = head.slice(head.indexOf(' ') + 1, head.indexOf(' HTTP/'));
  if (!ready.has(target)) ready.set(target, prepare(target));
  const response = ready.get(target)!;
  if (target.startsWith('/v1/slow')) setTimeout(() => socket.write(response), SLOW_PAGE_DELAY);
  else socket.write(response);
}

function serve(socket: Socket): void {
  let text = '';
  socket.on('error', () => {});
  socket.on('data', (chunk: Buffer) => {
    text += chunk.toString('latin1');
    const end = text.indexOf('\r\n\r\n') + 4;
    if (end < 4) return;
    const length = text.startsWith('POST') ? Number(/content-length: (\d+)/i.exec(text)?.[1]) : 0;
    if (text.length < end + length) return;
    answer(socket, text, text.slice(end));
    text = '';
  });
}

// With the folder of a certificate, it speaks TLS.
const folder = process.argv[2];
const read = (name: string): Buffer => readFileSync(join(folder!, name));
const server = folder
  ? createTlsServer({ noDelay: true, key: read('key.pem'), cert: read('cert.pem') }, serve)
  : createServer({ noDelay: true }, serve);

await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
const origin = `${folder ? 'https' : 'http'}://127.0.0.1:${(server.address() as AddressInfo).port}`;
process.send!(origin);
process.on('message', () => process.send!(process.cpuUsage()));
process.on('disconnect', () => process.exit());
