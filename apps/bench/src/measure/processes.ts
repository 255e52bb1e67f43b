import { execFile, fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

/** A built file of this package, by its path from `dist`. */
export function built(path: string): string {
  return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

/** A process that answers each message with one of its own. */
export interface Child<Greeting> extends Disposable {
  greeting: Greeting;
  ask<Answer>(message: object): Promise<Answer>;
}

function nextMessage<T>(child: ChildProcess): Promise<T> {
  return new Promise((resolve, reject) => {
    const fail = (code: number): void =>
      reject(new Error(`A benchmark process ended with code ${code}.`));
    child.once('close', fail).once('message', (message) => {
      child.off('close', fail);
      resolve(message as T);
    });
  });
}

export async function start<Greeting>(path: string, ...args: string[]): Promise<Child<Greeting>> {
  const child = fork(built(path), args, { execArgv: ['--expose-gc'] });
  return {
    greeting: await nextMessage<Greeting>(child),
    ask<Answer>(message: object): Promise<Answer> {
      child.send(message);
      return nextMessage<Answer>(child);
    },
    [Symbol.dispose]: () => void child.kill(),
  };
}

/** Runs Node to its end, and gives what it printed and how long it took. */
export async function runNode(
  args: string[],
  cwd: string = built('.'),
): Promise<{ output: string; milliseconds: number }> {
  const begin = performance.now();
  const { stdout } = await promisify(execFile)(process.execPath, args, { cwd, maxBuffer: 2 ** 28 });
  return { output: stdout, milliseconds: performance.now() - begin };
}
