// Whether 1 GiB goes up and comes down in under 200 MB. The server and each run have a process of
// their own, so that none sees another's memory.
import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { mkdtemp, rm, truncate, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import type { Scenario, TransportName } from './transfer-run.js';

const SIZE = 2 ** 30;
const LIMIT_MB = 200;
const TRANSPORTS: TransportName[] = ['undici', 'fetch'];
const SCENARIOS: Scenario[] = ['upload-stream', 'upload-blob', 'download'];

function start(name: string, args: string[] = []): ChildProcess {
  return fork(new URL(name + extname(import.meta.url), import.meta.url), args);
}

function answerOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    child.once('message', (message) => resolve(message as T));
    child.once('close', (code) => reject(new Error(`A child process ended with code ${code}.`)));
  });
}

const folder = await mkdtemp(join(tmpdir(), 'ethel-transfer-'));
const server = start('transfer-server');
try {
  const url = await answerOf<string>(server);
  // A sparse file, which takes no room on the disk.
  const file = join(folder, 'upload');
  await writeFile(file, '');
  await truncate(file, SIZE);
  const results = [];
  for (const transport of TRANSPORTS) {
    for (const scenario of SCENARIOS) {
      const peak = await answerOf<number>(start('transfer-run', [url, transport, scenario, file]));
      results.push({ transport, scenario, peakMB: Math.ceil(peak / 1e6) });
    }
  }
  const peakMB = Math.max(...results.map((result) => result.peakMB));
  const passed = peakMB < LIMIT_MB;
  console.log(JSON.stringify({ bytes: SIZE, peakMB, limitMB: LIMIT_MB, passed, results }));
  if (!passed) process.exitCode = 1;
} finally {
  server.kill();
  await rm(folder, { recursive: true });
}
