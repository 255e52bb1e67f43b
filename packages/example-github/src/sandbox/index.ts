import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { SANDBOX_TOKEN } from '../sandbox-defaults.js';
import { createApp } from './app.js';
import type { RateLimit } from './rate-limit.js';
import { seededStore } from './store/seed.js';

export interface Sandbox {
  /** The base URL, with no slash at its end. */
  url: string;
  /** Signs in as `sandbox-user`. */
  token: string;
  close(this: void): Promise<void>;
}

/** Starts a stand-in for GitHub's gist API on loopback, by default on a free port, with fresh data. */
export async function startSandbox(
  options: { port?: number; rateLimit?: RateLimit } = {},
): Promise<Sandbox> {
  // Left to itself, the adapter replaces `Request` and `Response` for the whole process.
  const listener = getRequestListener(createApp(seededStore(), options.rateLimit).fetch, {
    overrideGlobalObjects: false,
  });
  const server = createServer((request, response) => void listener(request, response));
  await once(server.listen(options.port ?? 0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    token: SANDBOX_TOKEN,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
