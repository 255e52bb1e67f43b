import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { IncomingMessage } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { loadSdk } from '../../packages/tools/dist/index.js';

type Use = (stripe: unknown) => unknown;
type Constructor = new (...values: unknown[]) => unknown;

const KEY = 'sk_test_compare';
const ITEMS = ['1', '2', '3', '4', '5'].map((id) => ({ id }));

/** A request as a server understands it, whatever the order and the escaping of its fields. */
async function meaningOf(request: IncomingMessage, url: URL): Promise<object> {
  const bytes = await buffer(request);
  const type = request.headers['content-type'] ?? '';
  const form =
    bytes.length > 0
      ? await new Response(bytes, { headers: { 'content-type': type } }).formData()
      : [];
  const fields = await Promise.all(
    Array.from(form, async ([name, value]) =>
      typeof value === 'string'
        ? `${name}=${value}`
        : `${name}: ${value.name} ${value.type} ${await value.text()}`,
    ),
  );
  return {
    method: request.method,
    path: url.pathname,
    query: Array.from(url.searchParams, (pair) => pair.join('=')).sort(),
    authorization: request.headers.authorization,
    type: bytes.length > 0 ? type.split(';')[0] : undefined,
    fields: fields.sort(),
  };
}

/** Every answer is a page of two, which also does for the calls that want one object. */
function pageFor({ searchParams, pathname }: URL): object {
  const start = Number(searchParams.get('starting_after') ?? searchParams.get('page'));
  const hasMore = start + 2 < ITEMS.length;
  return {
    object: pathname.endsWith('/search') ? 'search_result' : 'list',
    data: ITEMS.slice(start, start + 2),
    has_more: hasMore,
    next_page: hasMore ? String(start + 2) : null,
  };
}

/** Makes each call with both SDKs, and gives how many calls and requests were compared. */
export async function compareStripe(folder: string, installed: string): Promise<[number, number]> {
  let received: object[] = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url ?? '', 'http://127.0.0.1');
    meaningOf(request, url).then(
      (meaning) => {
        received.push(meaning);
        response.setHeader('content-type', 'application/json').end(JSON.stringify(pageFor(url)));
      },
      (error: unknown) => response.writeHead(400).end(String(error)),
    );
  }).listen(0, '127.0.0.1');
  try {
    await once(server, 'listening');
    const { port } = server.address() as AddressInfo;
    const Theirs = createRequire(join(installed, 'package.json'))('stripe') as Constructor;
    const theirs = new Theirs(KEY, { host: '127.0.0.1', port, protocol: 'http', telemetry: false });
    const { classes, model } = await loadSdk(join(folder, 'sdks/stripe.com/client.ts'), {
      details: false,
    });
    const Ours = classes.get(model.client) as unknown as Constructor;
    const ours = new Ours({ baseUrl: `http://127.0.0.1:${port}`, token: KEY });
    const { calls } = (await import(pathToFileURL(join(folder, 'stripe-calls.js')).href)) as {
      calls: Record<string, { ours: Use; theirs?: Use }>;
    };
    const run = async (
      use: Use,
      stripe: unknown,
    ): Promise<{ requests: object[]; result: string }> => {
      received = [];
      const result = JSON.stringify(await use(stripe));
      return { requests: received, result };
    };
    let requests = 0;
    for (const [title, call] of Object.entries(calls)) {
      const expected = await run(call.theirs ?? call.ours, theirs);
      assert.ok(expected.requests.length > 0, `The stripe package sent nothing for ${title}.`);
      assert.deepEqual({ title, ...(await run(call.ours, ours)) }, { title, ...expected });
      requests += expected.requests.length;
    }
    return [Object.keys(calls).length, requests];
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
