import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Makes `key.pem` and `cert.pem` for 127.0.0.1, in a folder that is removed afterwards. */
export function certificate(): { folder: string } & Disposable {
  const folder = mkdtempSync(join(tmpdir(), 'ethel-bench-'));
  const line =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 -subj /CN=bench ' +
    '-keyout key.pem -out cert.pem -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', line.split(' '), { cwd: folder, stdio: 'pipe' });
  return { folder, [Symbol.dispose]: () => rmSync(folder, { recursive: true }) };
}
