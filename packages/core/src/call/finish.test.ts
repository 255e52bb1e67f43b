import { RequestError } from '@ethel/core';
import { rejection } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { serveLines } from '../sdk/client/fixtures/connect.js';
import { describeTransports } from '../transport/fixtures/transports.js';

describeTransports((client) => {
  it.each([
    ['/api/v2', '/users', '/api/v2/users'],
    ['/api/v2/', '/users', '/api/v2/users'],
    ['/api/v2', 'users', '/api/v2/users'],
    ['/api/v2/', 'users', '/api/v2/users'],
    ['/api/v2', 'users/', '/api/v2/users/'],
    ['/api/v2', '', '/api/v2'],
    ['/api/v2/', '', '/api/v2/'],
    ['/api?key=1', 'users?a=2', '/api/users?a=2&key=1'],
    ['', 'caf é/100%/a%20b#c', '/caf%20%C3%A9/100%25/a%20b%23c'],
    ['', 'a\\b', '/a%5Cb'],
    ['', "it's?q='a'", "/it's?q=%27a%27"],
  ])('joins the base %j and the path %j', async (base, path, sent) => {
    const { url } = await serveLines();
    expect(
      await client(url + base)
        .at(path)
        .get(),
    ).toBe(`GET ${sent}`);
  });

  it.each(['http:', ''])('reaches %s//other only if it is trusted', async (scheme) => {
    const [own, other] = [await serveLines(), await serveLines()];
    const path = `${other.url.replace('http:', scheme)}/x`;
    const error = await rejection(client(own.url).at(path).get());
    expect(error).toBeInstanceOf(RequestError);
    expect((error as Error).message).toMatch(/leads to http:.*trustedOrigins/);
    await expect(client(own.url).at('a').get({ path })).rejects.toThrow(RequestError);
    expect([...own.requests, ...other.requests]).toEqual([]);

    await client(`${own.url}?key=1`, { trustedOrigins: [other.url] })
      .at(path)
      .get();
    expect(other.requests.map(({ url }) => url)).toEqual(['/x']);
  });

  it('lets no value turn a path into a URL', async () => {
    const [own, other] = [await serveLines(), await serveLines()];
    for (const path of [`${other.url}/x`, other.url.slice(5), other.url.slice(6)]) {
      await client(own.url).at('{+path}', { path }).get();
    }
    expect([own.requests.length, other.requests.length]).toEqual([3, 0]);
  });

  it('writes a value in the query of a template as it writes any other', async () => {
    const api = client((await serveLines()).url);
    const q = "it's a&b";
    expect(await api.at('s?q={q}', { q }).get()).toBe('GET /s?q=it%27s%20a%26b');
    expect(await api.at('s').get({ query: { q } })).toBe('GET /s?q=it%27s%20a%26b');
  });

  it.each(['hidden\r\nx-more: 1', 'hidden\nmore', 'hidden\0', 'hidden€'])(
    'names a header that holds %j, and does not show its value',
    async (value) => {
      const { url, requests } = await serveLines();
      const error = await rejection(
        client(url)
          .at('x')
          .get({ headers: { 'X-Note': value } }),
      );
      expect(error).toBeInstanceOf(RequestError);
      expect((error as Error).message).toContain('header "x-note"');
      expect(JSON.stringify(error) + (error as Error).stack).not.toContain('hidden');
      expect(requests).toEqual([]);
    },
  );

  it('accepts JSON unless told otherwise', async () => {
    const { url, requests } = await serveLines();
    for (const input of [{}, { read: 'bytes' as const }, { headers: { Accept: 'text/csv' } }]) {
      await client(url).at('x').get(input);
    }
    expect(requests.map(({ headers }) => headers.accept)).toEqual([
      'application/json',
      '*/*',
      'text/csv',
    ]);
  });
});
