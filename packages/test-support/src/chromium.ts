import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import type { Browser } from 'playwright-core';

export type { Browser, Page } from 'playwright-core';

const executablePath: string | undefined =
  process.env.CHROMIUM ??
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) =>
      ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)),
    )
    .find((path) => existsSync(path));

/** Browser tests are skipped on a machine without Chromium, but never in CI. */
export const skipBrowserTests: boolean = !executablePath && !process.env.CI;

/** Starts a headless Chromium that can resolve no host but loopback. */
export function launchChromium(): Promise<Browser> {
  if (!executablePath) throw new Error('Chromium is not on the PATH. Install it or set CHROMIUM.');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}
