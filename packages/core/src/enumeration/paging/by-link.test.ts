import { Client, PagingError, bearer, byLink } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';
import { serveBodies, untilFailure } from './fixtures/collection.js';

async function serveLink(link: string | string[]) {
  const server = await serve((_request, response) => {
    if (server.requests.length === 1) response.setHeader('link', link);
    json(response, [server.requests.length]);
  });
  return server;
}

it.each([
  ['</things?tag=x&page=2>; rel="next"', '/things?tag=x&page=2'],
  ['<?cursor=a%2Cb+c,d>; rel=next', '/things?cursor=a%2Cb+c,d'],
  [['</things?page=9>; rel=last', '<more#top>; rel=next'], '/more'],
  [Buffer.from('</things?q=é>; rel=next').toString('latin1'), '/things?q=%C3%A9'],
])('follows %s as given', async (link, expected) => {
  const { url, requests } = await serveLink(link);
  const paging = byLink({ sizeParam: 'size', size: 1 });
  const list = new Client({ baseUrl: url }).at('things').enumerate(paging, { query: { tag: 'x' } });
  expect(await list.toArray()).toEqual([1, 2]);
  expect(requests.map((request) => request.url)).toEqual(['/things?tag=x&size=1', expected]);
});

it("adds the client's own query to a link that lacks it", async () => {
  const { url, requests } = await serveLink('</things?page=2&v=3>; rel=next');
  await new Client({ baseUrl: url, query: { v: 3, lang: 'en' } })
    .at('things')
    .enumerate(byLink())
    .count();
  expect(requests[1]!.url).toBe('/things?page=2&v=3&lang=en');
});

it('takes braces in a link as text', async () => {
  const { things, urls } = await serveBodies(
    { value: [1], '@odata.nextLink': '/things?f={a}' },
    { value: [2] },
  );
  expect(
    await things.enumerate(byLink({ items: 'value', next: '@odata.nextLink' })).toArray(),
  ).toEqual([1, 2]);
  expect(urls()[1]).toBe('/things?f={a}');
});

it('follows a link to another origin only if that is trusted', async () => {
  const b = await serve((_request, response) => json(response, ['b']));
  const run = async (link: string, trustedOrigins: string[]) => {
    const a = await serveLink(`<${link}>; rel=next`);
    return new Client({ baseUrl: a.url, auth: bearer('secret'), trustedOrigins })
      .at('things')
      .enumerate(byLink())
      .prefetch(1);
  };
  for (const link of [`${b.url}/x`, `${b.url.slice('http:'.length)}/x`]) {
    const { items, error } = await untilFailure(await run(link, []));
    expect(items).toEqual([1]);
    expect(error).toBeInstanceOf(PagingError);
    expect(error.message).toMatch(/another origin.*trustedOrigins/);
  }
  expect(b.requests).toEqual([]);
  expect(await (await run(`${b.url}/x`, [b.url])).toArray()).toEqual([1, 'b']);
});

it.each([2, true, 'mailto:x', 'http://'])('refuses the next link %j', async (next) => {
  const { things } = await serveBodies({ items: [1], next });
  await expect(things.enumerate(byLink({ items: 'items', next: 'next' })).count()).rejects.toThrow(
    /not an HTTP URL/,
  );
});
