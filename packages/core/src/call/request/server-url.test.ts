import { Client, byLink } from '@ethel/core';
import { json, serve } from '@ethel/test-support';
import { expect, it, vi } from 'vitest';

const GIVEN = '/things?ids%5B0%5D=1&v=3&lang=en&hook=1&page=2';

async function start() {
  const server = await serve(({ query }, response) =>
    json(response, [], 200, query.has('page') ? {} : { link: `<${GIVEN}>; rel=next` }),
  );
  const api = new Client({
    baseUrl: `${server.url}?v=3`,
    query: { lang: 'en', ids: [1], more: 'x' },
    queryStyle: 'brackets',
    configure: ({ query }) => (query.hook = true),
  });
  return { ...server, api, last: () => server.requests.at(-1)!.url };
}

it("sends the client's query once with a URL that already holds it, however that is used", async () => {
  const { api, url, last } = await start();
  for (const use of [
    () => api.at(url + GIVEN).get(),
    () => api.at(GIVEN).get(),
    () => api.at('x').get({ path: url + GIVEN }),
    () =>
      api
        .with({ query: { page: 2 } })
        .at(url + GIVEN)
        .get(),
    () => api.endpointAt(url + GIVEN).execute({ method: 'GET' }),
    () => api.at('things').enumerate(byLink()).count(),
  ]) {
    await use();
    expect(last().split(/[?&]/).sort()).toEqual(`${GIVEN}&more=x`.split(/[?&]/).sort());
  }
});

it('still sends what the call itself adds to such a URL', async () => {
  const { api, last } = await start();
  await api.at(GIVEN).get({ query: { lang: 'de' } });
  expect(last()).toBe(`${GIVEN}&lang=de&more=x`);
});

it("keeps a URL of the base URL's host on https, and does not advise sending in clear", async () => {
  const transport = vi.fn(async (_request) => ({ status: 204, headers: {} }));
  const api = new Client({ baseUrl: 'https://127.0.0.1', transport });
  await api.at('http://127.0.0.1/jobs/1').get();
  await expect(api.at('http://127.0.0.1:81/jobs/1').get()).rejects.toThrow('not encrypted');
  expect(transport.mock.calls.map(([{ url }]) => url)).toEqual(['https://127.0.0.1/jobs/1']);
});
