import { gzipSync } from 'node:zlib';
import { json, serve } from '@ethel/test-support';
import type { Loopback } from '@ethel/test-support';

/** What `job` gives when all goes well. */
export const EXPECTED: string = 'Émile € A B C 2 1 top/me Books.withId 404';

/** The service of the small SDK in `fixtures/src`, until the test ends. */
export function serveLibrary(): Promise<Loopback> {
  const counts = new Map<string, number>();
  return serve(({ method, url, query, headers, body }, response) => {
    const send = (type: string, text: string): unknown =>
      response.writeHead(200, { 'content-type': `${type}; charset=utf-8` }).end(text);
    if (url.endsWith('/missing')) json(response, { message: 'Not Found' }, 404);
    else if (headers.authorization !== 'Bearer token') json(response, {}, 401);
    else if (query.has('name')) json(response, `${query.get('name')}/${String(headers.reader)}`);
    else if (url === '/drop') response.destroy();
    else if (url === '/echo') send('text/plain', body);
    else if (url === '/events') send('text/event-stream', 'data: é\n\n');
    else if (url.startsWith('/count/')) {
      counts.set(url, (counts.get(url) ?? 0) + 1);
      json(response, `call ${counts.get(url)}`);
    } else if (method === 'POST') json(response, JSON.parse(body), 201);
    else if (url === '/books/1') {
      response.writeHead(200, { 'content-type': 'application/json', 'content-encoding': 'gzip' });
      response.end(gzipSync('{"title":"Émile"}'));
    } else if (url === '/books?page=2') json(response, [{ title: 'C' }]);
    else if (url === '/books') {
      json(response, [{ title: 'A' }, { title: 'B' }], 200, { link: '<?page=2>; rel="next"' });
    } else if (url !== '/stall') json(response, {}, 400);
  });
}
