// Drives the real explorer against the sandbox, and saves its screen as docs/images/explorer.png.
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { PseudoTerminal } from '../apps/cli/src/fixtures/pseudo-terminal.js';
import { startSandbox } from '../packages/example-github/dist/sandbox/index.js';
import { photograph } from './terminal-picture.js';

const root = fileURLToPath(new URL('..', import.meta.url));
const state = await mkdtemp(join(tmpdir(), 'ethel-picture-'));
const sandbox = await startSandbox();
const terminal = new PseudoTerminal(['explore', '--env', 'sandbox'], {
  columns: 120,
  rows: 36,
  cwd: root,
  env: { ETHEL_SANDBOX_URL: sandbox.url, XDG_STATE_HOME: state },
});
try {
  await terminal.shows('Operations');
  await terminal.type('/PublicGists\r', 'since');
  await terminal.type('2020-01-31', 'since=2020');
  await terminal.type('\r', 'page 1');
  await terminal.type('-jjjlj', '[2].');
  await photograph(terminal.emulator, join(root, 'docs/images/explorer.png'));
} finally {
  terminal.kill();
  await sandbox.close();
  await rm(state, { recursive: true });
}
