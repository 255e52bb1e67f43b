import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadSdk } from '../../packages/tools/dist/index.js';

type Item = { Key?: string; Size?: number; Prefix?: string };
type Lists = Record<string, (bucket: string, query: object) => { toArray(): Promise<Item[]> }>;

const SERVER = `const S3rver = require('s3rver');
const options = { directory: process.argv[1], address: '127.0.0.1', port: 0, silent: true };
new S3rver(options).run().then(({ port }) => console.log(String(port)));`;

/** Lists a bucket of s3rver with the generated SDK, and gives the number of its objects. */
export async function listS3(sdk: string, installed: string): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'ethel-s3-'));
  // s3rver encrypts its continuation tokens with DES.
  const child = spawn(process.execPath, ['--openssl-legacy-provider', '-e', SERVER, folder], {
    cwd: installed,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const closed = once(child, 'close');
  try {
    const [port] = (await Promise.race([once(child.stdout, 'data'), closed])) as unknown[];
    const baseUrl = `http://127.0.0.1:${Number(String(port))}`;
    const objects = ['007', 'a & é.txt', 'b/1', 'b/2', 'c/1', 'd', 'true'].map((Key, Size) => ({
      Key,
      Size,
    }));
    assert.ok((await fetch(`${baseUrl}/photos`, { method: 'PUT' })).ok);
    for (const { Key, Size } of objects)
      assert.ok(
        (await fetch(`${baseUrl}/photos/${Key}`, { method: 'PUT', body: 'x'.repeat(Size) })).ok,
      );

    const { classes, model } = await loadSdk(join(sdk, 'client.ts'), { details: false });
    const Client = classes.get(model.client) as unknown as new (options: object) => { root: Lists };
    const { root } = new Client({ baseUrl });
    for (const method of ['listObjects', 'listObjectsV2']) {
      const list = (part: string, query: object) => root[method + part]!('photos', query).toArray();
      for (const size of [1, 3, 1000]) {
        const items = await list('Contents', { 'max-keys': size });
        assert.deepEqual(
          items.map(({ Key, Size }) => ({ Key, Size })),
          objects,
        );
      }
      assert.deepEqual(await list('Contents', { prefix: 'none' }), []);
      assert.deepEqual(await list('CommonPrefixes', { delimiter: '/' }), [
        { Prefix: 'b/' },
        { Prefix: 'c/' },
      ]);
    }
    return objects.length;
  } finally {
    child.kill();
    await closed;
    rmSync(folder, { recursive: true, force: true });
  }
}
