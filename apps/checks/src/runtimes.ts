// Runs the core's tests on Node 24, the transport's on Node 22 and 26 too, and the main job on Bun and
// Deno. They all come from npm.
import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { inCheckout } from './checkout.js';

function run(runtime: string, ...args: string[]): void {
  console.log(`\n${runtime}`);
  execFileSync('npx', ['-y', runtime, ...args], {
    cwd: inCheckout(),
    stdio: 'inherit',
    env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' },
  });
}

const smoke = inCheckout('apps/checks/.cache/smoke.js');
await build({
  entryPoints: [inCheckout('apps/checks/src/fixtures/smoke.ts')],
  outfile: smoke,
  bundle: true,
  packages: 'external',
  platform: 'node',
  format: 'esm',
  target: 'es2022',
});

run('bun@1', smoke);
run('deno@2', 'run', '--no-lock', '--allow-read', '--allow-net=127.0.0.1', smoke);
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--project', 'core'];
run('node@24', ...vitest);
const transport = [
  'src/transport',
  'src/call/response',
  'call/faults',
  'call/redirect',
  'call/streams',
];
// The `fetch` of Node 22 sometimes never finishes a body that it cannot decompress.
run('node@22', ...vitest, ...transport, '--testNamePattern', '^(?!fetch )');
run('node@26', ...vitest, ...transport);
