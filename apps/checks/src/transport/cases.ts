// The transport's cases, run in a process of their own. It imports no `node:http`, which would load
// Node's own undici.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { Client, DecodeError, NetworkError, TimeoutError, undiciTransport } from '@ethel/core';
import type { RequestBody } from '@ethel/core';

const { values } = parseArgs({
  options: {
    url: { type: 'string' },
    repeat: { type: 'string', default: '20' },
    'node-first': { type: 'boolean' },
  },
});
const baseUrl = values.url!;
const isHttp2 = baseUrl.startsWith('https:');

if (values['node-first']) new Headers();
const dispatcher = isHttp2 ? new (await import('undici')).Agent({ allowH2: true }) : undefined;
const transport = dispatcher && undiciTransport({ dispatcher });
const api = new Client({ baseUrl, transport, retry: 0, timeout: 30_000 });

const open = (path: string): Promise<ReadableStream<Uint8Array>> =>
  api.at(path).get({ read: 'stream' });

async function readSlowly(path: string, pause: number): Promise<number> {
  const stream = await open(path);
  let size = 0;
  await sleep(pause);
  for await (const chunk of stream) {
    size += chunk.length;
    await sleep(pause);
  }
  return size;
}

/** Runs a job as often as `--repeat` says, twenty at a time. */
async function repeat(job: (index: number) => Promise<void>): Promise<void> {
  let started = 0;
  const work = async (): Promise<void> => {
    while (started < Number(values.repeat)) await job(started++);
  };
  await Promise.all(Array.from({ length: 20 }, work));
}

async function echo(method: string, body: RequestBody): Promise<string | undefined> {
  return (await api.at('echo').executeRaw({ method, body })).headers.get('echo');
}

const large = Buffer.alloc(1_500_000, 'é');
const bodies: [RequestBody, string | Buffer][] = [
  ['é', 'é'],
  ['', ''],
  [Buffer.from('é'), 'é'],
  [large, large],
  [new Blob(['a', 'é']), 'aé'],
  [new Blob([]), ''],
  [() => new Blob(['a', 'é']).stream(), 'aé'],
];

const cases: Record<string, () => Promise<unknown>> = {
  async 'every verb sends every kind of body'() {
    for (const method of ['POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS', 'SEARCH', 'GET']) {
      for (const [body, bytes] of bodies) {
        const hash = createHash('sha1').update(bytes).digest('hex');
        const sent = `${isHttp2 ? '2.0' : '1.1'} ${method} ${Buffer.byteLength(bytes)} ${hash}`;
        // undici has no way to send this one, and the calls after it must still work.
        if (isHttp2 && method === 'GET' && bytes.length) {
          await assert.rejects(echo(method, body), /a body with GET over HTTP\/2/);
        } else assert.equal(await echo(method, body), sent);
      }
    }
  },
  async 'each coding is undone'() {
    assert.equal(await api.at('small').get(), 'small');
    assert.equal(await api.at('brotli').get(), 'br');
    if (process.versions.zstd) assert.equal(await api.at('zstd').get(), 'zstd');
    else await assert.rejects(api.at('zstd').get(), DecodeError);
  },
  async 'a range and a redirect are not decompressed'() {
    assert.equal((await api.at('range').get<Uint8Array>({ read: 'bytes' })).length, 10);
    assert.equal(await api.at('moved').get(), 'small');
  },
  'a bomb stops at the limit': () =>
    assert.rejects(
      new Client({ baseUrl, transport, maxResponseBytes: 2 ** 22 }).at('bomb').get(),
      /larger than/,
    ),
  async 'a call that times out leaves the next one working'() {
    await assert.rejects(api.with({ timeout: 50 }).at('stall').get(), TimeoutError);
    assert.equal(await api.at('small').get(), 'small');
  },
  async 'a download that breaks off while its reader waits is an error'() {
    await assert.rejects(readSlowly('file-cut', 40), NetworkError);
    await assert.rejects(readSlowly('file-reset', 40), NetworkError);
  },
  async 'the server does not take an upload that failed for a whole one'() {
    async function* body(): AsyncGenerator<string> {
      yield 'start';
      while (!(await api.at('uploading').get<boolean>())) await sleep(5);
      throw new Error('The disk failed.');
    }
    await assert.rejects(api.at('upload').put({ body }), /The disk failed/);
    assert.equal(await api.at('uploaded').get(), 'broken');
  },
  async 'a reader that waits holds the server back, and can go on'() {
    const reader = (await open('flood')).getReader();
    await reader.read();
    await sleep(300);
    const held = await api.at('flooded').get<number>();
    assert.ok(held < 2 ** 25, `${held} bytes were sent`);
    for (let size = 0; size < held + 2 ** 20;) size += (await reader.read()).value!.length;
    await reader.cancel();
    assert.equal(await api.at('small').get(), 'small');
  },
  'gzipped calls succeed': () =>
    repeat(async (index) => {
      const { text } = await api.at(index % 2 ? 'gzip' : 'gzip-chunked').get<{ text: string }>();
      assert.equal(text.length, 400_000);
    }),
  'slowly read downloads succeed': () =>
    repeat(async (index) =>
      assert.equal(await readSlowly(index % 2 ? 'file' : 'file-chunked', 5), 100_000),
    ),
};

for (const [name, run] of Object.entries(cases)) {
  await run().catch((error: unknown) => {
    console.error(`Failed: ${name}\n`, error);
    process.exitCode = 1;
  });
}
console.log('finished');
