// One run of the enumeration benchmark. It reports the most memory that the run held.
import { Client, byLink, byPage } from '@ethel/core';
import type { Enumeration } from '@ethel/core';

export type Scenario = 'link' | 'page-prefetch' | 'ndjson';

export interface Held {
  /** The most bytes, on the heap and in buffers, that outlived a full collection. */
  held: number;
  /** The process's peak size, which includes garbage. */
  resident: number;
}

const SAMPLES = 20;

const [baseUrl, scenario, size] = process.argv.slice(2) as [string, Scenario, string];
const count = Number(size);
const api = new Client({ baseUrl, query: { count } });

const sources: Record<Scenario, Enumeration<{ id: number }>> = {
  link: api.at('pages').enumerate(byLink()),
  'page-prefetch': api.at('pages').enumerate<{ id: number }>(byPage()).prefetch(8),
  ndjson: api.at('lines').executeStream(),
};

let held = 0;
let seen = 0;
for await (const id of sources[scenario].map((item) => item.id)) {
  if (id !== seen++) throw new Error(`Item ${id} came in place ${seen - 1}.`);
  if (seen % (count / SAMPLES)) continue;
  // Buffers are released only by the collection after the one that finds them.
  gc!();
  gc!();
  const { heapUsed, external } = process.memoryUsage();
  held = Math.max(held, heapUsed + external);
}
if (seen !== count) throw new Error(`${seen} of ${count} items came.`);

const result: Held = { held, resident: process.resourceUsage().maxRSS * 1024 };
process.send!(result, () => process.disconnect());
