import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

/** A path from the root of the repository. */
export function inCheckout(path: string = '.'): string {
  return fileURLToPath(new URL(`../../../${path}`, import.meta.url));
}

/** Runs a bash script and gives its standard output. If it fails, the error holds all it printed. */
export async function bash(
  script: string,
  cwd: string,
  env: Record<string, string> = {},
): Promise<string> {
  // A package manager's own variables would make another one inside it act as if in this project.
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|command|config_(local_prefix|yes|verify))|pnpm_|init_cwd|node_path)/i.test(
        name,
      ),
  );
  const child = spawn('bash', ['-euo', 'pipefail', '-c', script], {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const [output, messages] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  if (child.exitCode !== 0)
    throw new Error(`${script}\nended with code ${child.exitCode}:\n${output}${messages}`);
  return output;
}
