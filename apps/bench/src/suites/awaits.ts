import { built, runNode, start } from '../measure/processes.js';
import { heading, number, table, times } from '../measure/report.js';
import { interleave, median } from '../measure/statistics.js';

const STATES = {
  'A plain executing method in flight': 'plain',
  'An async executing method in flight': 'during',
  'After it has ended': 'after',
};

export async function awaits(): Promise<void> {
  heading('What executing methods cost unrelated awaits');
  using server = await start<string>('server/main.js');
  const rounds = await interleave(Object.entries(STATES), 7, async ([, state]) => {
    const { output } = await runNode([built('measure/await-probe.js'), server.greeting, state]);
    return JSON.parse(output) as [before: number, now: number];
  });
  table(
    ['State', 'ns/await', 'Against before the call'],
    [...rounds].map(([[name], pairs]) => [
      name,
      number(median(pairs.map(([, now]) => now))),
      times(median(pairs.map(([before, now]) => now / before))),
    ]),
  );
}
