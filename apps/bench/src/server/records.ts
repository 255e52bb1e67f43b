// Serves `count` made-up records for the enumeration benchmark, in pages or as NDJSON.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';

const PAGE_SIZE = 100;

function records(page: number, count: number): string[] {
  const start = (page - 1) * PAGE_SIZE;
  return Array.from({ length: Math.min(PAGE_SIZE, count - start) }, (_, index) => {
    const id = start + index;
    return JSON.stringify({ id, title: `Record number ${id}`, tags: ['a', 'b'], open: true });
  });
}

function* lines(count: number): Generator<string> {
  for (let page = 1; (page - 1) * PAGE_SIZE < count; page++)
    yield `${records(page, count).join('\n')}\n`;
}

const server = createServer((request, response) => {
  const { pathname, searchParams } = new URL(request.url!, 'http://127.0.0.1');
  const count = Number(searchParams.get('count'));
  if (pathname === '/lines') {
    response.setHeader('content-type', 'application/x-ndjson');
    Readable.from(lines(count)).pipe(response);
    return;
  }
  const page = Number(searchParams.get('page') ?? 1);
  response.setHeader('content-type', 'application/json');
  if (page * PAGE_SIZE < count) response.setHeader('link', `<?page=${page + 1}>; rel="next"`);
  response.end(`[${records(page, count).join()}]`);
});

server.listen(0, '127.0.0.1', () => {
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.on('disconnect', () => process.exit());
