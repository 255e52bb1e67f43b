import { Client, bearer } from '@ethel/core';
import type { Layer } from '@ethel/core';
import { cache, rateLimit } from '@ethel/layers';
import { start } from '../measure/processes.js';
import { heading, number, table, times, verdict } from '../measure/report.js';
import { interleave, median } from '../measure/statistics.js';

const CALLS = 2000;

const SUBJECTS: Record<string, Layer[]> = {
  'A loopback call, with no layers': [],
  'A fresh hit in memory': [cache()],
  'A fresh hit in a store (a Map)': [cache({ store: new Map() })],
  'A loopback call through rateLimit()': [rateLimit()],
};

export async function cacheHit(): Promise<void> {
  heading('Layers: one call at a time, for 1 kB of JSON');
  using server = await start<string>('server/cacheable.js');
  const rounds = await interleave(Object.entries(SUBJECTS), 7, async ([, layers]) => {
    const items = new Client({ baseUrl: server.greeting, auth: bearer('token'), layers }).at(
      'items',
    );
    const [begin, cpu] = [performance.now(), process.cpuUsage()];
    for (let call = 0; call < CALLS; call++) await items.get();
    const { user, system } = process.cpuUsage(cpu);
    return { wall: ((performance.now() - begin) * 1000) / CALLS, cpu: (user + system) / CALLS };
  });
  const rows = [...rounds].map(([[name], results]) => ({
    name,
    wall: median(results.map(({ wall }) => wall)),
    cpu: median(results.map(({ cpu }) => cpu)),
  }));
  table(
    ['Call', 'µs', "Client's CPU, µs"],
    rows.map(({ name, wall, cpu }) => [name, number(wall), number(cpu)]),
  );
  const ratio = rows[1]!.wall / rows[0]!.wall;
  verdict(`A hit takes ${times(ratio)} the time of a loopback call`, 'below 1', ratio < 1);
}
