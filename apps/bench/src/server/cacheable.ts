// Answers with about 1 kB of JSON, which may be reused for an hour.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

const body = JSON.stringify(
  Array.from({ length: 30 }, (_, id) => ({ id, name: `Item number ${id}` })),
);
const headers = { 'content-type': 'application/json', 'cache-control': 'max-age=3600' };

const server = createServer((_, response) => void response.writeHead(200, headers).end(body));
server.listen(0, '127.0.0.1', () => {
  process.send!(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
});
