// One library in a process of its own. It does what each message orders, and answers with figures.
import type { MakeSubject } from '../clients/subject.js';
import { TOKEN } from '../server/data.js';
import { WORKS } from './works.js';

export interface Order {
  work: keyof typeof WORKS;
  concurrency: number;
  /** It stops after this long, or after this many calls. */
  milliseconds?: number;
  calls?: number;
  /** Also collect garbage afterwards, and measure what is left. */
  weigh?: boolean;
}

export interface Outcome {
  calls: number;
  seconds: number;
  cpuSeconds: number;
  heapBytes: number;
  residentBytes: number;
}

const [file, origin, protocol] = process.argv.slice(2);
if (protocol === 'http2') {
  const { Agent, setGlobalDispatcher } = await import('undici');
  setGlobalDispatcher(new Agent({ allowH2: true }));
}
const { make } = (await import(`../clients/${file}.js`)) as { make: MakeSubject };
const subject = make(origin!, TOKEN);

async function obey({
  work,
  concurrency,
  milliseconds = Infinity,
  calls: limit = Infinity,
  weigh,
}: Order): Promise<Outcome> {
  const cpu = process.cpuUsage();
  const start = performance.now();
  let calls = 0;
  async function loop(): Promise<void> {
    do await WORKS[work](subject, calls++);
    while (calls < limit && performance.now() - start < milliseconds);
  }
  await Promise.all(Array.from({ length: concurrency }, loop));
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(cpu);
  if (weigh) globalThis.gc!();
  const { heapUsed, rss } = process.memoryUsage();
  return {
    calls,
    seconds,
    cpuSeconds: (user + system) / 1e6,
    heapBytes: heapUsed,
    residentBytes: rss,
  };
}

process.on('message', (order: Order) => void obey(order).then((outcome) => process.send!(outcome)));
process.on('disconnect', () => process.exit());
process.send!('ready');
