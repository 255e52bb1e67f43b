// One run of the transfer benchmark. It reports the process's peak size in bytes.
import { createReadStream, openAsBlob, statSync } from 'node:fs';
import { Client, fetchTransport, undiciTransport } from '@ethel/core';

export type TransportName = 'undici' | 'fetch';
export type Scenario = 'upload-stream' | 'upload-blob' | 'download';

const [baseUrl, name, scenario, file] = process.argv.slice(2) as [
  string,
  TransportName,
  Scenario,
  string,
];
const { size } = statSync(file);
const transport = name === 'fetch' ? fetchTransport() : undiciTransport();
const bytes = new Client({ baseUrl, transport, retry: false }).at('bytes');

/** Each gives the number of bytes that arrived. */
const transfers: Record<Scenario, () => Promise<number>> = {
  'upload-stream': () => bytes.put({ body: createReadStream(file) }),
  'upload-blob': async () => bytes.put({ body: await openAsBlob(file) }),
  async download(): Promise<number> {
    const stream = await bytes.get<ReadableStream<Uint8Array>>({ query: { size }, read: 'stream' });
    let received = 0;
    for await (const chunk of stream) received += chunk.length;
    return received;
  },
};

const arrived = await transfers[scenario]();
if (arrived !== size) throw new Error(`${arrived} of ${size} bytes arrived.`);
process.send!(process.resourceUsage().maxRSS * 1024, () => process.disconnect());
