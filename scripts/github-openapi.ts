// Generates an SDK from GitHub's description and checks it with the compiler and the tools. The
// description's package is 400 MB, so it is installed here and not with the other dependencies.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkMcp } from './github-mcp.js';

interface Coverage {
  total: number;
  implemented: number;
  missing: string[];
  unknown: string[];
}

const VERSION = '24.0.0';
const OPERATIONS = 1234;
const GIST_OPERATIONS = 20;

const root = fileURLToPath(new URL('..', import.meta.url));
const cache = join(root, '.cache/github-openapi');
const download = join(cache, VERSION);
const spec = join(download, 'node_modules/@octokit/openapi/generated/api.github.com.json');
const sdk = join(cache, 'sdk');
const client = join(sdk, 'client.ts');

function run(title: string, command: string, ...args: string[]): string {
  console.log(`\n${title}`);
  const started = performance.now();
  // On Windows npm is a batch file, which only a shell can start.
  const shell = process.platform === 'win32' && command === 'npm';
  const { status, stdout } = spawnSync(command, shell ? args.map((arg) => `"${arg}"`) : args, {
    shell,
    cwd: root,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  assert.equal(status, 0, `${title} failed.\n${stdout?.slice(0, 5000)}`);
  console.log(`Done in ${((performance.now() - started) / 1000).toFixed(1)} s.`);
  return stdout;
}

function node(title: string, script: string, ...args: string[]): string {
  return run(title, process.execPath, join(root, script), ...args);
}

function ethel(title: string, ...args: string[]): string {
  return node(title, 'apps/cli/bin/ethel.js', ...args);
}

function coverageOf(title: string, ...args: string[]): Coverage {
  const map = ethel(title, 'map', ...args, '--spec', spec, '--format', 'json');
  return (JSON.parse(map) as { coverage: Coverage }).coverage;
}

/** A project as a user would have it: the core installed, and the strict settings of this one. */
function prepareProject(): void {
  for (const folder of [sdk, join(cache, 'node_modules')])
    rmSync(folder, { recursive: true, force: true });
  mkdirSync(join(cache, 'node_modules/@ethel'), { recursive: true });
  symlinkSync(join(root, 'packages/core'), join(cache, 'node_modules/@ethel/core'), 'junction');
  const tsconfig = {
    extends: '../../tsconfig.base.json',
    compilerOptions: { noEmit: true },
    include: ['sdk'],
  };
  writeFileSync(join(cache, 'tsconfig.json'), JSON.stringify(tsconfig));
  writeFileSync(join(cache, 'package.json'), JSON.stringify({ private: true, type: 'module' }));
  writeFileSync(join(cache, '.gitignore'), '*\n');
}

prepareProject();
if (!existsSync(spec)) {
  run(
    "Install GitHub's description",
    'npm',
    'install',
    `@octokit/openapi@${VERSION}`,
    '--prefix',
    download,
    '--ignore-scripts',
    '--no-audit',
  );
}
ethel('Generate the SDK', 'generate', spec, '-o', sdk);
node('Check its types', 'node_modules/typescript/bin/tsc', '-p', cache);
console.log(ethel('Check its declarations', 'check', client).trim());

const generated = coverageOf('Map it', client, '--min', '100');
assert.deepEqual(generated, {
  total: OPERATIONS,
  implemented: OPERATIONS,
  missing: [],
  unknown: [],
});

await checkMcp(client);

const example = coverageOf('Map the example');
const isGist = (operation: string): boolean => /\/gists(\/|$)/.test(operation);
const { paths } = JSON.parse(readFileSync(spec, 'utf8')) as { paths: Record<string, object> };
const gists = Object.entries(paths).flatMap(([path, item]) =>
  isGist(path) ? Object.keys(item) : [],
);
assert.equal(gists.length, GIST_OPERATIONS);
assert.deepEqual(example.missing.filter(isGist), []);
assert.equal(example.implemented + example.missing.length, OPERATIONS);

console.log(`\nThe SDK in ${sdk} has all ${OPERATIONS} operations.`);
console.log(
  `The example has all ${GIST_OPERATIONS} gist operations, of its ${example.implemented}.`,
);
