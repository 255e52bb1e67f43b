import { Client } from '@ethel/core';
import { GitHub } from '@ethel/example-github';
import { startSandbox } from '@ethel/example-github/sandbox';
import { rateLimit } from '@ethel/layers';
import { rejection } from '@ethel/test-support';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { testBudgetRules } from '../fixtures/budget-rules.js';
import { times } from '../fixtures/helpers.js';

testBudgetRules(() => undefined);

test('waiting does not count against the timeout, and a signal ends it', async () => {
  const sent = [];
  const transport = async ({ url }) => (sent.push(url.at(-1)), { status: 204 });
  const api = new Client({
    baseUrl: 'http://127.0.0.1',
    transport,
    timeout: 30,
    retry: false,
    layers: [rateLimit({ perSecond: 10 })],
  });
  const controller = new AbortController();
  const calls = [
    api.at('a').get(),
    rejection(api.with({ signal: controller.signal }).at('b').get()),
    api.at('c').get(),
  ];
  controller.abort('Never mind.');
  expect([await Promise.all(calls), sent]).toEqual([
    [undefined, 'Never mind.', undefined],
    ['a', 'c'],
  ]);
});

test('fake timers that start after a real call do not stall the next', async () => {
  const transport = async () => ({ status: 204 });
  const api = new Client({
    baseUrl: 'http://127.0.0.1',
    transport,
    layers: [rateLimit({ concurrency: 2 })],
  });
  await api.at('a').get();
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  await expect(api.at('a').get()).resolves.toBeUndefined();
});

describe("the server's headers", () => {
  const NOW = Date.UTC(2030, 0, 1);
  const date = (seconds) => new Date(NOW + seconds * 1000).toUTCString();

  test.each([
    [200, { ratelimit: '"day";r=50;t=9000, "burst, short";r=0;t=30' }, 30],
    [200, { ratelimit: '"default";a=0;w=30' }, 30],
    [200, { ratelimit: 'limit=10, remaining=0, reset=30' }, 30],
    [200, { 'ratelimit-remaining': 0, 'ratelimit-reset': 30 }, 30],
    [403, { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': NOW / 1000 + 30 }, 30],
    [
      200,
      { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': NOW / 1000 - 570, date: date(-600) },
      30,
    ],
    [200, { 'x-rate-limit-remaining': 0, 'x-rate-limit-reset': NOW + 30_000 }, 30],
    [200, { 'x-ratelimit-remaining': '0.0', 'x-ratelimit-reset': '2030-01-01T00:00:30Z' }, 30],
    [200, { 'x-ratelimit-remaining-requests': 0, 'x-ratelimit-reset-requests': '1m30s' }, 90],
    [503, { 'retry-after': date(30) }, 30],
    [403, { 'retry-after': 30, 'x-ratelimit-remaining': 99 }, 30],
    [429, {}, 1],
    [202, { 'retry-after': 30 }, 0],
    [200, { 'x-ratelimit-remaining': 0, 'x-ratelimit-reset': 30, age: 5 }, 0],
    [200, { 'x-ratelimit-remaining': -1, ratelimit: 'junk', 'ratelimit-remaining': '' }, 0],
  ])('a %i with %j means a wait of %i seconds', async (status, headers, seconds) => {
    vi.useFakeTimers({ now: NOW });
    onTestFinished(() => void vi.useRealTimers());
    const sentAt = [];
    const transport = async () => (sentAt.push(Date.now() - NOW), { status, headers });
    const api = new Client({
      baseUrl: 'http://127.0.0.1',
      transport,
      retry: false,
      layers: [rateLimit()],
    });
    const calls = times(2, () =>
      api
        .at('a')
        .get()
        .catch(() => {}),
    );
    await vi.advanceTimersByTimeAsync(100_000);
    await calls;
    expect(sentAt).toEqual([0, seconds * 1000]);
  });

  test("keep a crowd inside the sandbox's limit", async () => {
    const sandbox = await startSandbox({ rateLimit: { requests: 6, seconds: 0.01 } });
    onTestFinished(sandbox.close);
    const github = new GitHub(sandbox.token, {
      baseUrl: sandbox.url,
      retry: false,
      layers: [rateLimit()],
    });
    expect(await times(12, () => github.gists.withId('aa5a315d'))).toHaveLength(12);
  });
});
