// What the scripts share that generate an SDK from a large description and check it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of the repository. */
export const root: string = fileURLToPath(new URL('..', import.meta.url));

/** Runs a program and returns its standard output. If it fails, the error shows what it printed. */
export function run(command: string, ...args: string[]): string {
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const { status, stdout, stderr } = spawnSync(command, words, {
    shell,
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  assert.equal(status, 0, `${args.join(' ')} failed.\n${`${stderr}${stdout}`.slice(0, 5000)}`);
  return stdout;
}

/** Installs a package under a folder of its own, unless it is there already. */
export function installInto(folder: string, name: string, version: string): void {
  if (existsSync(join(folder, 'node_modules', name))) return;
  run('npm', 'install', `${name}@${version}`, '--prefix', folder, '--ignore-scripts', '--no-audit');
}

/**
 * Makes a project as a user would have it, with the core installed and the strict settings of this
 * repository. The folder must be directly inside `.cache`.
 */
export function prepareProject(folder: string, include: string[], options: object = {}): void {
  for (const old of [...include, 'node_modules'])
    rmSync(join(folder, old), { recursive: true, force: true });
  mkdirSync(join(folder, 'node_modules/@ethel'), { recursive: true });
  symlinkSync(join(root, 'packages/core'), join(folder, 'node_modules/@ethel/core'), 'junction');
  const tsconfig = {
    extends: '../../tsconfig.base.json',
    compilerOptions: { noEmit: true, ...options },
    include,
  };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(tsconfig));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(folder, '.gitignore'), '*\n');
}
