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
  rows: 34,
  cwd: root,
  env: { ETHEL_SANDBOX_URL: sandbox.url, XDG_STATE_HOME: state },
});
try {
  await terminal.shows('Operations');
  await terminal.type('/create a gist\r', 'all of');
  await terminal.type('{"hello.txt": {"content": "Hello"}}\tA first gist\t\x1b[C\r', 'y send');
  await terminal.type('y', '201 Created');
  await terminal.type('f.id, .description, .public, .owner.login, .files\r', 'Filter .id');
  await terminal.type('\x1b[Z', 'choose');
  await photograph(terminal.emulator, join(root, 'docs/images/explorer.png'));
} finally {
  terminal.kill();
  await sandbox.close();
  await rm(state, { recursive: true });
}
