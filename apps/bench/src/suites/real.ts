import { writeFile } from 'node:fs/promises';
import { PEERS } from '../clients/subject.js';
import type { Library } from '../clients/subject.js';
import { barChart } from '../measure/chart.js';
import { race } from '../measure/race.js';
import type { Protocol } from '../measure/race.js';
import { heading, number, table, times, verdict } from '../measure/report.js';
import type { Order } from '../measure/worker.js';
import { EVENT_COUNT } from '../server/data.js';
import { printStandings } from './calls.js';

export async function realCall(chartFile?: string): Promise<void> {
  heading('A realistic GET: TLS, gzip, 22 headers and a signal, 32 at once');
  const libraries: Library[] = ['Ethel', 'undici.request', 'fetch', ...PEERS];
  const standings = await race(libraries, { work: 'realistic', concurrency: 32 }, 'tls');
  const lead = printStandings(standings)(...PEERS);
  verdict(`${times(lead)} the fastest of the six`, 'at least 3×', lead >= 3);
  if (!chartFile) return;
  const bars = [...standings].map(([label, { perSecond }]) => ({
    label,
    value: perSecond,
    kind:
      label === 'Ethel'
        ? ('ours' as const)
        : PEERS.includes(label)
          ? ('peer' as const)
          : ('reference' as const),
  }));
  const subtitle = `A GET with TLS, gzip, 22 headers and a signal, on Node ${process.versions.node}. Pale bars are bare transports.`;
  await writeFile(chartFile, barChart('Calls per second', subtitle, bars));
}

/** Each with the least that it should reach, where there is such a figure. */
const WORKS: [title: string, work: Order['work'], protocol: Protocol, least?: number][] = [
  ['Plain', 'plain', 'http', 1],
  ['gzip', 'gzip', 'http', 0.9],
  ['with({ auth, signal }) on each call', 'asUser', 'http', 1],
  ['An onEvent listener', 'logged', 'http', 0.9],
  ['A 404 that is caught', 'missing', 'http', 0.6],
  ['brotli', 'brotli', 'http'],
  ['A 200 kB page, gzipped', 'page', 'http'],
  ['TLS', 'plain', 'tls'],
  ['HTTP/2', 'plain', 'http2'],
];

export async function realWorks(): Promise<void> {
  heading('CPU time a call, against undici.request doing the same by hand');
  const only = process.env.BENCH_WORKS?.split(',');
  const rows: string[][] = [];
  for (const [title, work, protocol, least] of WORKS) {
    if (only && !only.includes(protocol === 'http' ? work : protocol)) continue;
    const standings = await race(['Ethel', 'undici.request'], { work, concurrency: 32 }, protocol);
    const [ours, theirs] = [...standings.values()].map(
      ({ cpuMicroseconds }) => cpuMicroseconds,
    ) as [number, number];
    const goal = least ? `${times(least)}, ${theirs / ours >= least ? 'met' : 'MISSED'}` : '';
    rows.push([title, number(ours, 1), number(theirs, 1), times(theirs / ours), goal]);
  }
  table(['Work', 'Ethel, µs', 'undici.request, µs', "Ethel's lead", 'Target'], rows);
}

export async function events(): Promise<void> {
  heading(`${number(EVENT_COUNT)} server-sent events`);
  printStandings(
    await race(['Ethel', 'openai'], { work: 'events', concurrency: 1 }),
    'event',
    EVENT_COUNT,
  );
}
