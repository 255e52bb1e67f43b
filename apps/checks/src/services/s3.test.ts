import { createHmac, randomBytes } from 'node:crypto';
import { externalAt, firstPage } from '@ethel/core';
import { beforeAll, expect, test } from 'vitest';
import { useNodeServer } from './fixtures/servers.js';
import { S3, signed } from './sdks/s3.js';

// s3rver encrypts its continuation tokens with DES.
const server = useNodeServer('s3', '--openssl-legacy-provider');
const KEY = 'S3RVER';
const s3 = () => new S3({ baseUrl: server.url, auth: signed(KEY, KEY) });
const bucket = () => s3().bucket('photos');

/** Version 2, which is the one whose signatures s3rver checks. */
function presign(method: string, path: string, type = '') {
  const expires = Math.floor(Date.now() / 1000) + 600;
  const signature = createHmac('sha1', KEY)
    .update(`${method}\n\n${type}\n${expires}\n${path}`)
    .digest('base64');
  return `${server.url}${path}?AWSAccessKeyId=${KEY}&Expires=${expires}&Signature=${encodeURIComponent(signature)}`;
}

beforeAll(() => bucket().create());

test('continuation tokens give every object once, also from a stored cursor', async () => {
  const keys = Array.from({ length: 21 }, (_, index) => `2026/${index + 10} é.txt`);
  for (const key of keys) await bucket().upload(key, key);
  const list = bucket()
    .objects('2026/')
    .map(({ Key }) => Key);
  expect(await list.prefetch(2).toArray()).toEqual(keys);
  const { cursor } = await firstPage(list);
  expect(await list.resume(JSON.parse(JSON.stringify(cursor))).toArray()).toEqual(keys.slice(10));
  expect(await bucket().objects('none/').toArray()).toEqual([]);
});

test("a presigned URL is sent as it is, without the client's own signature", async () => {
  const type = 'text/plain';
  await externalAt(s3(), presign('PUT', '/photos/a%20b.txt', type)).put({
    body: new Blob(['hello'], { type }),
  });
  const url = presign('GET', '/photos/a%20b.txt');
  expect(await externalAt(s3(), url).get()).toBe('hello');
  await expect(externalAt(s3(), url.replace('b.txt', 'c.txt')).get()).rejects.toMatchObject({
    status: 403,
  });
  await expect(s3().at(url).get()).rejects.toMatchObject({ status: 400 });
});

test('an upload and a download report their progress', async () => {
  const bytes = randomBytes(3_000_000);
  const steps = { upload: [] as number[], download: [] as number[] };
  const watched = bucket().with({
    onProgress: ({ direction, bytes: done, total }) => total && steps[direction].push(done / total),
  });
  await watched.upload('large.bin', new Blob([bytes]));
  expect(bytes.equals(await watched.download('large.bin'))).toBe(true);
  for (const shares of Object.values(steps)) {
    expect(new Set(shares).size).toBeGreaterThan(2);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    expect(shares.at(-1)).toBe(1);
  }
});
