// The real replies over HTTP/2, by Node's own server.
import { readFileSync } from 'node:fs';
import { createSecureServer } from 'node:http2';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { TOKEN } from './data.js';
import { realReply } from './real-replies.js';
import type { Reply } from './real-replies.js';

const read = (name: string): Buffer => readFileSync(join(process.argv[2]!, name));
const ready = new Map<string, Reply | undefined>();

const server = createSecureServer({ key: read('key.pem'), cert: read('cert.pem') });
server.on('stream', (stream, { ':path': path = '', authorization }) => {
  if (!ready.has(path)) ready.set(path, realReply(path));
  const reply = authorization?.includes(TOKEN) ? ready.get(path) : undefined;
  stream.on('error', () => {});
  stream.respond({
    ':status': reply?.status ?? 400,
    ...reply?.headers,
    'content-length': reply?.body.length ?? 0,
  });
  stream.end(reply?.body);
});

await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
process.send!(`https://127.0.0.1:${(server.address() as AddressInfo).port}`);
process.on('message', () => process.send!(process.cpuUsage()));
process.on('disconnect', () => process.exit());
