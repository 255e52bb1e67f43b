import type { ServerResponse } from 'node:http';
import { json } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { ENTER, ESC, eventually, openExplorer } from '../fixtures/open-explorer.js';

test('loads a page for each key press, and continues after a page that failed', async () => {
  let failures = 1;
  const app = await openExplorer(({ query }, response) => {
    const page = Number(query.get('page') ?? 1);
    if (page === 2 && failures-- > 0) return json(response, {}, 500);
    json(
      response,
      [`item ${page}`],
      200,
      page < 3 ? { link: `</items?page=${page + 1}>; rel="next"` } : {},
    );
  });
  await app.open('Items.all');
  await app.type(ENTER, /1 item · page 1[^]*m next page/);
  expect(app.requests).toHaveLength(1);
  await app.type('m', /500 Internal[^]*"item 1"/);
  await app.type('m', /2 items · page 2[^]*"item 1",[^]*"item 2"/);
  await app.type('m', /3 items[^]*"item 3"/);
  expect(app.screen()).not.toContain('next page');
  expect(app.requests.map(({ query }) => query.get('page'))).toEqual([null, '2', '2', '3']);
});

test.each([
  ['events', 'text/event-stream', (word: string) => `data: ${word}\n\n`],
  ['download', 'text/plain', (word: string) => `${word}\n`],
])('%s appear as they arrive, until Esc closes the connection', async (name, type, chunk) => {
  let stream: ServerResponse | undefined;
  const app = await openExplorer((_, response) => {
    stream = response.writeHead(200, { 'content-type': type });
    stream.write(chunk('first'));
  });
  await app.open(name);
  await app.type(ENTER, /200 OK[^]*first/);
  stream?.write(chunk('second'));
  await app.shows('second');
  await app.type(ESC, /Cancelled[^]*second/);
  await eventually(() => stream?.destroyed).toBe(true);
});
