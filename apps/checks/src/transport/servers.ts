// The servers that the transport's cases call: the same routes over each kind of connection.
import { execFileSync } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createSecureServer } from 'node:http2';
import { connect } from 'node:net';
import type { AddressInfo, Server } from 'node:net';
import { join } from 'node:path';
import { pipeline } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';

export const CONNECTIONS = ['HTTP/1.1', 'HTTP/1.1, closing', 'HTTP/2'] as const;
export type Connection = (typeof CONNECTIONS)[number];

const JSON_TYPE = { 'content-type': 'application/json' };
const GZIP = { ...JSON_TYPE, 'content-encoding': 'gzip' };

const file = randomBytes(100_000);
// Random text, so that it is still 300 kB when compressed.
const page = gzipSync(JSON.stringify({ text: randomBytes(300_000).toString('base64') }));
const bomb = gzipSync(Buffer.alloc(2 ** 26));
/** `"zstd"`, as a frame with one raw block. */
const zstd = Buffer.from('28b52ffd2006310000227a73746422', 'hex');
let floodedBytes = 0;
let uploadOutcome: Promise<string> | undefined;

type Route = (request: IncomingMessage, response: ServerResponse) => unknown;

const sized = (response: ServerResponse, status: number, headers: object, body: Buffer): unknown =>
  response.writeHead(status, { ...headers, 'content-length': body.length }).end(body);

const routes: Record<string, Route> = {
  async '/echo'(request, response) {
    const body = await buffer(request);
    const hash = createHash('sha1').update(body).digest('hex');
    const { method = '', httpVersion } = request;
    response.writeHead(200, { echo: `${httpVersion} ${method} ${body.length} ${hash}` }).end();
  },
  '/gzip': (_, response) => sized(response, 200, GZIP, page),
  '/gzip-chunked': (_, response) => response.writeHead(200, GZIP).end(page),
  '/small': (_, response) => sized(response, 200, GZIP, gzipSync('"small"')),
  '/brotli': (_, response) =>
    sized(response, 200, { ...JSON_TYPE, 'content-encoding': 'br' }, brotliCompressSync('"br"')),
  '/zstd': (_, response) =>
    sized(response, 200, { ...JSON_TYPE, 'content-encoding': 'zstd' }, zstd),
  '/bomb': (_, response) => sized(response, 200, GZIP, bomb),
  '/range': (_, response) => sized(response, 206, GZIP, page.subarray(10, 20)),
  '/moved': (_, response) =>
    sized(response, 302, { ...GZIP, location: '/small' }, Buffer.from('Moved')),
  '/file': (_, response) => sized(response, 200, {}, file),
  '/file-chunked': (_, response) => response.writeHead(200).end(file),
  '/file-cut': (_, response) =>
    response.writeHead(200, { 'content-length': 2 * file.length }).write(file, () => {
      if ('stream' in response) response.destroy(new Error('cut'));
      else response.socket?.end();
    }),
  '/file-reset': (request, response) =>
    response.writeHead(200, { 'content-length': 2 * file.length }).write(file, () =>
      setTimeout(() => {
        if ('stream' in response) response.destroy(new Error('reset'));
        else request.socket.resetAndDestroy();
      }, 10),
    ),
  '/flood'(_, response) {
    floodedBytes = 0;
    const pour = (): void => {
      do floodedBytes += file.length;
      while (response.write(file) && floodedBytes < 2 ** 28);
    };
    response.writeHead(200).on('drain', pour);
    pour();
  },
  '/flooded': (_, response) => response.writeHead(200, JSON_TYPE).end(String(floodedBytes)),
  '/upload'(request) {
    // HTTP/2's compatibility layer also ends a request that was reset.
    const source = 'stream' in request ? (request.stream as IncomingMessage) : request;
    uploadOutcome = buffer(source).then(
      () => 'whole',
      () => 'broken',
    );
  },
  '/uploading': (_, response) => response.writeHead(200, JSON_TYPE).end(String(!!uploadOutcome)),
  async '/uploaded'(_, response) {
    const outcome = await uploadOutcome;
    uploadOutcome = undefined;
    response.writeHead(200, JSON_TYPE).end(JSON.stringify(outcome));
  },
  '/stall': () => {},
};

async function listen(server: Server, scheme: string): Promise<string> {
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `${scheme}://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Starts a server for each kind of connection. Their certificate is `cert.pem` in the folder. */
export async function startServers(folder: string): Promise<Record<Connection, string>> {
  const make =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=server ' +
    '-keyout key.pem -out cert.pem -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', make.split(' '), { cwd: folder, stdio: 'pipe' });
  const [key, cert] = ['key.pem', 'cert.pem'].map((name) => readFileSync(join(folder, name)));
  const route: Route = (request, response) =>
    Promise.resolve(routes[request.url!]!(request, response)).catch(() => response.destroy());
  const closing: Route = (request, response) =>
    route(request, response.setHeader('connection', 'close'));
  return {
    'HTTP/1.1': await listen(createServer(route), 'http'),
    'HTTP/1.1, closing': await listen(createServer(closing), 'http'),
    'HTTP/2': await listen(createSecureServer({ key, cert }, route as never), 'https'),
  };
}

/** Starts a proxy that leads only to the server at `url`, and counts its connections. */
export async function startProxy(url: string): Promise<{ url: string; uses: () => number }> {
  let uses = 0;
  const upstream = (): NodeJS.ReadWriteStream => connect(Number(new URL(url).port), '127.0.0.1');
  const server = createServer((request, response) => {
    // Some versions of undici ask for the whole URL in place of a tunnel.
    response.setHeader('connection', 'close');
    const path = new URL(request.url!).pathname;
    Promise.resolve(routes[path]!(request, response)).catch(() => response.destroy());
  })
    .on('connection', () => uses++)
    .on('connect', (_, socket) => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      pipeline(socket, upstream(), socket, () => {});
    });
  return { url: await listen(server, 'http'), uses: () => uses };
}
