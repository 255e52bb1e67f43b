import { spawn } from 'node:child_process';
import { once } from 'node:events';

const WINDOWS = process.platform === 'win32';

/** Each family of editors has its own way to be told a line. Unknown ones get the file alone. */
function placeArguments(editor: string, file: string, line: number | undefined): string[] {
  if (line === undefined) return [file];
  if (/\b(code|codium|cursor)\b/.test(editor)) return ['--goto', `${file}:${line}`];
  if (/\b(subl|zed|hx)\b/.test(editor)) return [`${file}:${line}`];
  if (/\b([gmn]?vim?|nano|emacs|emacsclient|micro|kak|joe|mg)\b/.test(editor)) {
    return [`+${line}`, file];
  }
  return [file];
}

/** Runs $VISUAL or $EDITOR on a file, on this process's terminal. */
export async function runEditor(file: string, line?: number): Promise<void> {
  const editor = process.env.VISUAL || process.env.EDITOR || (WINDOWS ? 'notepad' : 'vi');
  const place = placeArguments(editor, file, line);
  // The variable is a shell command, as for git. The file's name stays an argument.
  const child = WINDOWS
    ? spawn([editor, ...place.map((part) => `"${part}"`)].join(' '), {
        shell: true,
        stdio: 'inherit',
      })
    : spawn('sh', ['-c', `${editor} "$@"`, 'sh', ...place], { stdio: 'inherit' });
  const [code, signal] = (await once(child, 'exit')) as [number | null, string | null];
  if (code === 127) throw new Error(`The editor "${editor}" was not found. Set EDITOR to yours.`);
  if (code !== 0) throw new Error(`The editor "${editor}" ended with ${signal ?? `code ${code}`}.`);
}
