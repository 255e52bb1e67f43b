#!/usr/bin/env node
// `pnpm ethel`: builds what has changed, then runs the command. This is a bin and not a script of
// package.json because pnpm prints a script's name and failure to standard output, among the results.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const inCheckout = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));

if (!existsSync(inCheckout('apps/cli/dist'))) console.error('Building Ethel for its first run…');
const build = spawnSync(
  process.execPath,
  [
    inCheckout('node_modules/turbo/bin/turbo'),
    'run',
    'build',
    '--filter=@ethel/cli',
    '--output-logs=errors-only',
  ],
  { cwd: inCheckout(''), encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] },
);
if (build.status !== 0) {
  console.error(`${build.stdout}${build.stderr}\nEthel could not be built.`);
  process.exit(1);
}
await import('../../apps/cli/bin/ethel.js');
