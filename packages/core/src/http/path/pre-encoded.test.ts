import { serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { Client, preEncoded } from '../../index.js';

test('reserved characters go out as they are, but none ends the value', async () => {
  const { url, requests } = await serve();
  const value = preEncoded('a,b%2Cc;d=/e?f&g#h é%');
  await new Client({ baseUrl: url })
    .at('/things')
    .post({ path: '{id}', params: { id: value }, query: { q: [value] }, form: { f: value } });
  const rest = 'f%26g%23h%20%C3%A9%25';
  expect(requests[0]).toMatchObject({
    url: `/things/a,b%2Cc;d=%2Fe%3F${rest}?q=a,b%2Cc;d=/e?${rest}`,
    body: `f=a,b%2Cc;d=/e?${rest}`,
  });
});

test('it cannot address another resource, or be lost in JSON', async () => {
  const { url, requests } = await serve();
  const things = new Client({ baseUrl: url }).at('/things');
  for (const text of ['', '.', '..', '%2e%2E']) {
    const params = { id: preEncoded(text) };
    await expect(things.get({ path: '{id}', params })).rejects.toThrow('path variable {id}');
  }
  await expect(things.post({ json: { a: preEncoded('a') } })).rejects.toThrow('PreEncoded');
  expect(requests).toEqual([]);
});
