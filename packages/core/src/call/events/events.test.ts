import { inspect } from 'node:util';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { Client, Endpoint, NetworkError, bearer, consoleLogger, endpoint, get } from '@ethel/core';
import type { ClientOptions, EthelEvent } from '@ethel/core';
import { rejection, serve } from '@ethel/test-support';
import { expect, onTestFinished, test, vi } from 'vitest';
import { runScript } from '../../transport/fixtures/script.js';
import { drop, ok, reply, serveInTurn } from '../../transport/fixtures/servers.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

@endpoint('/gists')
class Gists extends Endpoint {
  @get('{id}') withId(_id: string) {
    return this.execute();
  }
}

const gists = (baseUrl: string, options?: Partial<ClientOptions>) =>
  new Client({ baseUrl, retry: { delay: () => 1 }, ...options }).at(Gists);

describeTransports((_client, transport) => {
  test('each request, response and retry is an event, and so is the failure', async () => {
    const moved = reply(302, { location: '/moved' });
    const { url } = await serveInTurn(drop, reply(503), moved, reply(404, { 'x-id': '7' }));
    const events: EthelEvent[] = [];
    const error = await rejection(
      gists(url, { transport, onEvent: (event) => events.push(event) }).withId('1'),
    );
    expect(events).toMatchObject([
      {
        type: 'request',
        attempt: 1,
        url: `${url}/gists/1`,
        headers: { accept: 'application/json' },
      },
      { type: 'retry', attempt: 1, delay: 1, status: undefined, error: expect.any(NetworkError) },
      { type: 'request', attempt: 2 },
      { type: 'response', attempt: 2, status: 503 },
      { type: 'retry', attempt: 2, status: 503, error: undefined },
      { type: 'request', attempt: 3 },
      { type: 'response', attempt: 3, status: 302 },
      { type: 'request', attempt: 3, url: `${url}/moved` },
      { type: 'response', attempt: 3, status: 404, headers: { 'x-id': '7' } },
      { type: 'error', attempt: 3, error },
    ]);
    for (const event of events) {
      expect(event).toMatchObject({
        operation: 'Gists.withId',
        method: 'GET',
        path: '/gists/{id}',
      });
    }
  });
});

test("a duration is the attempt's, and for an error the call's", async () => {
  let now = 1000;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const { url } = await serve((...exchange) => {
    now += 10;
    reply(500)(...exchange);
  });
  const durations: string[] = [];
  const onEvent = ({ type, duration }: EthelEvent) => durations.push(`${type} ${duration}`);
  await rejection(gists(url, { onEvent }).with({ retry: 1 }).withId('1'));
  expect(durations.join()).toBe('request 0,response 10,retry 10,request 0,response 10,error 20');
});

test('a call that sends nothing has only an error, at attempt 0', async () => {
  const onEvent = vi.fn();
  await rejection(gists((await serve()).url, { onEvent }).withId('..'));
  expect(onEvent.mock.calls).toMatchObject([[{ type: 'error', attempt: 0, url: '/gists/{id}' }]]);
});

test.each([
  ['throws', () => JSON.parse('')],
  ['rejects', async () => JSON.parse('')],
])('a listener that %s is reported, and does not fail the call', async (_name, onEvent) => {
  const report = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => report.mockRestore());
  expect(await gists((await serve(ok)).url, { onEvent }).withId('1')).toBe('ok');
  expect(report).toHaveBeenCalledWith('ethel: onEvent threw', expect.any(SyntaxError));
});

test.each([
  ['request', 2],
  ['response', 2],
  ['retry', 1],
  ['error', 1],
])('the channel ethel:%s alone gets its events from any client', async (type, count) => {
  const api = gists((await serveInTurn(reply(503), reply(404))).url);
  const events: unknown[] = [];
  const listener = (event: unknown) => events.push(event);
  subscribe(`ethel:${type}`, listener);
  onTestFinished(() => void unsubscribe(`ethel:${type}`, listener));
  await rejection(api.withId('1'));
  expect(events).toMatchObject(Array(count).fill({ type, operation: 'Gists.withId' }));
});

test('consoleLogger writes a line for each event', async () => {
  const { url } = await serveInTurn(reply(503), reply(404, {}, 'no\nsuch \x1b[2Jgist'));
  const lines: string[] = [];
  await rejection(gists(url, { onEvent: consoleLogger((line) => lines.push(line)) }).withId('1'));
  expect(lines.map((line) => line.replaceAll(url, '').replace(/\d+ ms/, 'N ms'))).toEqual([
    'ethel Gists.withId → GET /gists/1',
    'ethel Gists.withId ← 503 in N ms',
    'ethel Gists.withId ↻ retry in N ms after 503',
    'ethel Gists.withId → GET /gists/1 (attempt 2)',
    'ethel Gists.withId ← 404 in N ms',
    'ethel Gists.withId ✗ after N ms: Gists.withId: HTTP 404: no such [2Jgist (GET /gists/1).',
  ]);
});

test.each([
  ['ethel', true],
  ['app,ethel:*', true],
  ['*', true],
  ['*,-ethel', false],
  ['ethelred', false],
  ['', false],
])('DEBUG=%s logs to standard error: %s', async (DEBUG, logs) => {
  const { url } = await serve(ok);
  const { stdout, stderr } = await runScript(
    `import { Client } from '@ethel/core';
     await new Client({ baseUrl: '${url}', query: { token: 'hidden' } }).at('x').get();`,
    { DEBUG },
  );
  expect(stdout).toBe('');
  expect(stderr).toMatch(
    logs ? /^ethel \/x → GET \S+\?token=\*\*\*\nethel \/x ← 200 in \d+ ms\n$/ : /^$/,
  );
});

test('gives events that can be copied, printed and changed like plain data', async () => {
  const { url } = await serve((_, response) => response.setHeader('x-echo', 'hidden-token').end());
  const events: any[] = [];
  const auth = bearer('hidden-token');
  await new Client({ baseUrl: url, auth, onEvent: (event) => events.push(event) }).at('a').get();
  const [sent, received] = events;
  expect(structuredClone(sent).headers.authorization).toBe('***');
  expect(inspect(received)).toContain("'x-echo': '***'");
  expect(inspect(events, { showHidden: true, customInspect: false })).not.toContain('hidden-token');
  received.headers = {};
  expect(JSON.stringify(received)).toContain('"headers":{}');
});
