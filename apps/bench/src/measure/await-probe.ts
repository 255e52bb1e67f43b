// Times bare awaits before a call, and again during or after it. They all run before any I/O can,
// so a call that has been started stays in flight throughout.
import { make } from '../clients/ethel.js';
import { TOKEN } from '../server/data.js';

const AWAITS = 500_000;

async function nanosecondsPerAwait(): Promise<number> {
  let best = Infinity;
  for (let round = 0; round < 5; round++) {
    const start = performance.now();
    for (let index = 0; index < AWAITS; index++) await Promise.resolve();
    best = Math.min(best, performance.now() - start);
  }
  return (best * 1e6) / AWAITS;
}

const [origin, state] = process.argv.slice(2);
const subject = make(origin!, TOKEN);
await subject.get(1);
const before = await nanosecondsPerAwait();
const call = state === 'plain' ? subject.get(1) : subject.getAsync!(1);
if (state === 'after') await call;
console.log(JSON.stringify([before, await nanosecondsPerAwait()]));
await call;
