import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import { scratchFolder } from '@ethel/test-support/folder';
import { build } from 'esbuild';
import { expect, it } from 'vitest';
import { KINDS, range, serveCollection } from './paging/fixtures/collection.js';

it('resumes in a new process each time a job is killed', async () => {
  const { url } = await serveCollection({ count: 45, cap: 20 });
  const folder = scratchFolder();
  const job = join(folder, 'job.mjs');
  await build({
    entryPoints: [fileURLToPath(new URL('fixtures/job.ts', import.meta.url))],
    outfile: job,
    bundle: true,
    format: 'esm',
    platform: 'node',
    // undici is CommonJS.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });

  const runs: Record<string, number[]>[] = [];
  for (let run = 0; run < 4; run++) {
    const child = spawn(process.execPath, [job, url, join(folder, 'cursors.json')], {
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    runs.push((await json(child.stdout)) as Record<string, number[]>);
  }
  for (const kind of KINDS) {
    expect(
      runs.flatMap((run) => run[kind]),
      kind,
    ).toEqual(range(2, 43));
    expect(runs[3]![kind], kind).toEqual([]);
  }
});
