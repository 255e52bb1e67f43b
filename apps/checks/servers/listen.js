import { once } from 'node:events';
import { createServer } from 'node:http';

/** Serves on a free loopback port, prints the URL, and ends when the test that started it does. */
export async function listen(handlerFor) {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${server.address().port}`;
  server.on('request', await handlerFor(url));
  process.stdin.on('end', () => process.exit()).resume();
  console.log(`listening on ${url}`);
}
