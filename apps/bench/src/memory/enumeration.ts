// Whether enumerating a million items holds more memory than a hundred thousand. The server and
// each run have a process of their own, so that none sees another's memory.
import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Held, Scenario } from './enumeration-run.js';

const SMALL = 100_000;
const LARGE = 1_000_000;
const LIMIT = 1.2;
const SCENARIOS: Scenario[] = ['link', 'page-prefetch', 'ndjson'];

function start(file: string, args: string[] = []): ChildProcess {
  return fork(fileURLToPath(new URL(file, import.meta.url)), args, {
    execArgv: [...process.execArgv, '--expose-gc'],
  });
}

function answerOf<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    child.once('message', (message) => resolve(message as T));
    child.once('close', (code) => reject(new Error(`A child process ended with code ${code}.`)));
  });
}

const round = (value: number): number => Number(value.toFixed(2));

const server = start('enumeration-server.ts');
try {
  const url = await answerOf<string>(server);
  const measure = (scenario: Scenario, count: number): Promise<Held> =>
    answerOf(start('enumeration-run.ts', [url, scenario, String(count)]));
  const results = [];
  for (const scenario of SCENARIOS) {
    const small = await measure(scenario, SMALL);
    const large = await measure(scenario, LARGE);
    results.push({
      scenario,
      heldMiB: [small, large].map(({ held }) => round(held / 2 ** 20)),
      residentMiB: [small, large].map(({ resident }) => round(resident / 2 ** 20)),
      ratio: round(large.held / small.held),
    });
  }
  const ratio = Math.max(...results.map((result) => result.ratio));
  const passed = ratio <= LIMIT;
  console.log(JSON.stringify({ items: [SMALL, LARGE], ratio, limit: LIMIT, passed, results }));
  if (!passed) process.exitCode = 1;
} finally {
  server.kill();
}
