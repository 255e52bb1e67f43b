// Opens the explorer on the example SDK, against a sandbox that lasts as long as it does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { startSandbox } from '../packages/example-github/dist/sandbox/index.js';

const INTERRUPTED = 130;
const bin = fileURLToPath(new URL('../apps/cli/bin/ethel.js', import.meta.url));
const sandbox = await startSandbox();

const explorer = spawn(
  process.execPath,
  [bin, 'explore', '--env', 'sandbox', ...process.argv.slice(2)],
  { stdio: 'inherit', env: { ...process.env, ETHEL_SANDBOX_URL: sandbox.url } },
);
// The explorer decides what a signal means: Ctrl+C in an editor that it opened ends nothing.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => explorer.kill(signal));

const [code] = await once(explorer, 'exit');
await sandbox.close();
process.exitCode = code === INTERRUPTED ? 0 : (code ?? 1);
