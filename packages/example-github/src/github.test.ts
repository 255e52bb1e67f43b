import { json, serve } from '@ethel/test-support';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { freshSandbox } from './fixtures/sandbox.js';
import DefaultExport, { GistStar, GitHub } from './index.js';

afterEach(() => vi.unstubAllEnvs());

test('the client is the default export', () => {
  expect(DefaultExport).toBe(GitHub);
});

test.each([
  ['from-the-environment', 'Bearer from-the-environment'],
  ['', undefined],
  [undefined, undefined],
])('default() with GITHUB_TOKEN=%s', async (token, authorization) => {
  vi.stubEnv('GITHUB_TOKEN', token);
  const { url, requests } = await serve();
  await GitHub.default().with({ baseUrl: url }).gists.withId('1');
  expect(requests[0]?.headers.authorization).toBe(authorization);
});

test('sandbox() follows ETHEL_SANDBOX_URL, and never sends the real token', async () => {
  const { token } = await freshSandbox();
  const { url, requests } = await serve();
  vi.stubEnv('ETHEL_SANDBOX_URL', url);
  vi.stubEnv('GITHUB_TOKEN', 'real');
  await GitHub.sandbox().gists.withId('1');
  expect(requests[0]?.headers).toMatchObject({
    authorization: `Bearer ${token}`,
    accept: 'application/vnd.github+json',
    'x-github-api-version': '2022-11-28',
  });
});

test('a path leads to its endpoint', () => {
  const star = GitHub.sandbox().endpointAt('/gists/42/star');
  expect(star).toBeInstanceOf(GistStar);
  expect(star).toMatchObject({ gistId: '42' });
});

describe('after a 403', () => {
  const spent = (seconds: number) => ({
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + seconds),
  });

  test.each([
    ['waits for Retry-After', { 'retry-after': '0' }, 'ok'],
    ['waits for the limit to be reset', spent(0), 'ok'],
    ['fails at once if the reset is an hour away', spent(3600), 403],
    ['fails at once if it is no rate limit', { 'x-ratelimit-remaining': '59' }, 403],
  ])('%s', async (_name, headers, outcome) => {
    const { url, requests } = await serve((_request, response) =>
      requests.length === 1 ? json(response, {}, 403, headers) : json(response, { id: 'ok' }),
    );
    const result = await new GitHub('token', { baseUrl: url }).gists.withId('1').then(
      (gist) => gist.id,
      (error) => error.status,
    );
    expect(result).toBe(outcome);
  });
});

test.each([
  [429, 'Too many requests'],
  [403, 'You have exceeded a secondary rate limit.'],
])('waits a minute after a %i that names no time: %s', async (status, message) => {
  const { url, requests } = await serve((_request, response) =>
    json(response, { message }, status),
  );
  const controller = new AbortController();
  const github = new GitHub('token', {
    baseUrl: url,
    onEvent: (event) => event.type === 'retry' && controller.abort(event.delay),
  });
  await expect(github.with({ signal: controller.signal }).gists.withId('1')).rejects.toBe(60_000);
  expect(requests).toHaveLength(1);
});
