import { createServer } from 'node:http';
import type { IncomingHttpHeaders, IncomingMessage, Server, ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** A request as the server received it. */
export interface Received {
  method: string;
  /** The path and query, exactly as sent. */
  url: string;
  query: URLSearchParams;
  headers: IncomingHttpHeaders;
  bytes: Buffer;
  body: string;
}

export interface Loopback {
  url: string;
  requests: Received[];
  server: Server;
}

export type Handler = (request: Received, response: ServerResponse) => unknown;

/** Answers with JSON. */
export function json(
  response: ServerResponse,
  value: unknown,
  status: number = 200,
  headers: Record<string, string> = {},
): void {
  response.writeHead(status, { 'content-type': 'application/json', ...headers });
  response.end(JSON.stringify(value));
}

const echo: Handler = ({ method, url, headers, body }, response) =>
  json(response, { method, url, headers, body });

/** Starts a server on a free loopback port until the current test ends. By default it echoes. */
export async function serve(handler: Handler = echo): Promise<Loopback> {
  const requests: Received[] = [];
  async function receive(message: IncomingMessage, response: ServerResponse): Promise<void> {
    const bytes = await buffer(message).catch(() => undefined);
    if (!bytes) return;
    const { method = '', url = '', headers } = message;
    const query = new URLSearchParams(/\?(.*)/.exec(url)?.[1]);
    const request = { method, url, query, headers, bytes, body: bytes.toString() };
    requests.push(request);
    await handler(request, response);
  }
  const server = createServer((message, response) => void receive(message, response));
  return { url: await listen(server), requests, server };
}

/** Puts any HTTP server on a free loopback port until the current test ends, and gives its URL. */
export async function listen(server: Server): Promise<string> {
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** The reason a promise rejects with. Fails if it does not reject. */
export async function rejection(promise: Promise<unknown>): Promise<unknown> {
  return promise.then(
    () => Promise.reject(new Error('Expected a rejection, but the promise was fulfilled.')),
    (reason: unknown) => reason,
  );
}
