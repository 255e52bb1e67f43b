// What a key press costs the explorer on a large SDK or response, against the same on the example.
import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { startSandbox } from '@ethel/example-github/sandbox';
import { loadSdk } from '@ethel/tools';
import { writeLargeSdk } from './large-sdk.js';
import { SIZE, Subject } from './subject.js';
import type { Cost } from './subject.js';

const ROUNDS = 7;
const LIMIT = 2;

/** The example, with a page of public gists from this server in its response pane. */
async function exampleWithPage(baseUrl: string): Promise<Subject> {
  const file = fileURLToPath(
    new URL('../../../../packages/example-github/src/index.ts', import.meta.url),
  );
  const subject = await Subject.open(await loadSdk(file, { env: 'sandbox', baseUrl }));
  await subject.type('/PublicGists\r\r');
  if (subject.session.response?.call.state !== 'done') throw new Error('The page did not come.');
  return subject;
}

const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;

async function compare(
  work: string,
  subjects: Subject[],
  before: string,
  keys: string,
  after = '',
): Promise<void> {
  const costs = subjects.map((): Cost[] => []);
  for (let round = -1; round < ROUNDS; round++) {
    for (const [index, subject] of subjects.entries()) {
      await subject.type(before);
      const cost = await subject.time(keys);
      await subject.type(after);
      if (round >= 0) costs[index]?.push(cost);
    }
  }
  const [cpu, wall] = (['cpu', 'wall'] as const).map((clock) => {
    const [example = NaN, large = NaN] = costs.map((each) =>
      median(each.map((cost) => cost[clock])),
    );
    return { example, large, ratio: large / example };
  });
  if (!cpu || !wall) return;
  const cells = [
    wall.example.toFixed(1),
    wall.large.toFixed(1),
    wall.ratio.toFixed(2),
    cpu.ratio.toFixed(2),
  ];
  console.log(`| ${[work, ...cells].join(' | ')} |`);
  if (!(cpu.ratio <= LIMIT)) process.exitCode = 1;
}

const sandbox = await startSandbox();
const page = await (await fetch(`${sandbox.url}/gists/public?per_page=100`)).text();
const body = `[${Array.from({ length: Math.ceil(10e6 / page.length) }, () => page.slice(1, -1)).join()}]`;
const server = createServer((_, response) =>
  response.setHeader('content-type', 'application/json').end(body),
);
await once(server.listen(0, '127.0.0.1'), 'listening');

const folder = await mkdtemp(join(tmpdir(), 'ethel-bench-'));
const largeSdk = await Subject.open(await loadSdk(await writeLargeSdk(folder, sandbox.url)));
await rm(folder, { recursive: true });
const example = await exampleWithPage(sandbox.url);
const largeResponse = await exampleWithPage(
  `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
);
const idleExample = await Subject.open(example.session.project.sdk);

const operations = `${largeSdk.session.tree.operationCount} operations`;
const megabytes = `${(body.length / 1e6).toFixed(1)} MB`;
console.log(
  `${SIZE.columns}×${SIZE.rows}, Node ${process.version}, ${cpus()[0]?.model}, medians of ${ROUNDS} rounds.`,
);
console.log(
  `The example has ${example.session.tree.operationCount} operations and a response of ${Math.round(page.length / 1e3)} kB.\n`,
);
console.log(
  '| Key press | Example (ms) | Large (ms) | Ratio | Ratio of CPU time |\n|---|---|---|---|---|',
);

const trees = [idleExample, largeSdk];
await compare(`Move, ${operations}`, trees, 'G', 'k'.repeat(30));
await compare(`Fold, ${operations}`, trees, 'g', ' '.repeat(20));
await compare(`Search, ${operations}`, trees, 'g/', `comments rem${'\x7f'.repeat(12)}`, '\x1b');
const responses = [example, largeResponse];
await compare(`Scroll, ${megabytes}`, responses, 'G', `${'k'.repeat(20)}${'\x15'.repeat(20)}`);
await compare(`Fold, ${megabytes}`, responses, 'gj', '-+  '.repeat(8));
await compare(`Next match, ${megabytes}`, responses, 'g/login\r', 'n'.repeat(30));

server.close();
await sandbox.close();
process.exit();
