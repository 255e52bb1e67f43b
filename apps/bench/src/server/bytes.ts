// Sends or receives `size` bytes for the transfer benchmark, and keeps none of them.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { Readable } from 'node:stream';

const chunk = Buffer.alloc(2 ** 16, 'ethel');

function* chunks(size: number): Generator<Buffer> {
  for (let sent = 0; sent < size; sent += chunk.length) yield chunk;
}

const server = createServer((request, response) => {
  if (request.method === 'GET') {
    const size = Number(new URL(request.url!, 'http://127.0.0.1').searchParams.get('size'));
    Readable.from(chunks(size)).pipe(response);
    return;
  }
  let received = 0;
  request.on('data', (part: Buffer) => (received += part.length));
  request.on('end', () =>
    response.setHeader('content-type', 'application/json').end(`${received}`),
  );
});

server.listen(0, '127.0.0.1', () => {
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
process.on('disconnect', () => process.exit());
