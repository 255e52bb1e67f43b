import { expect, onTestFinished, test } from 'vitest';
import { startSandbox } from './index.js';

async function connect(rateLimit?) {
  const { url, token, close } = await startSandbox({ rateLimit });
  onTestFinished(close);
  const get = (headers = {}) => fetch(`${url}/gists/public?per_page=1`, { headers });
  return { get, authorization: `Bearer ${token}` };
}

const limitsOf = ({ status, headers }) => [
  status,
  ...['limit', 'remaining', 'used', 'resource'].map((name) => headers.get(`x-ratelimit-${name}`)),
];

test('a 304 costs a user nothing, and a stranger one request', async () => {
  const { get, authorization } = await connect();
  const first = await get({ authorization });
  const conditional = { 'if-none-match': first.headers.get('etag') };

  expect(limitsOf(first)).toEqual([200, '5000', '4999', '1', 'core']);
  expect(first.headers.get('cache-control')).toBe('private, max-age=60, s-maxage=60');
  expect(limitsOf(await get({ authorization, ...conditional }))).toEqual([
    304,
    '5000',
    '4999',
    '1',
    'core',
  ]);
  expect(limitsOf(await get(conditional))).toEqual([304, '60', '59', '1', 'core']);
});

test('beyond the limit it answers 403, and says when to come back', async () => {
  const { get } = await connect({ requests: 1, seconds: 600 });
  await get();
  const response = await get();

  expect(limitsOf(response)).toEqual([403, '1', '0', '1', 'core']);
  expect(Number(response.headers.get('x-ratelimit-reset')) - Date.now() / 1000).toBeCloseTo(
    600,
    -2,
  );
  expect(await response.json()).toMatchObject({ message: 'API rate limit exceeded' });
});
