// Draws the example SDK with the `ethel` command, for the README and the docs.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { launchChromium } from '../packages/test-support/src/chromium.js';
import type { Browser, Page } from '../packages/test-support/src/chromium.js';

const root: string = fileURLToPath(new URL('..', import.meta.url));
const images: string = join(root, 'docs/images');
const scratch: string = mkdtempSync(join(tmpdir(), 'ethel-pictures-'));

function ethel(...args: string[]): void {
  execFileSync(process.execPath, ['apps/cli/bin/ethel.js', ...args], { cwd: root });
}

async function openPage(browser: Browser, command: string, height: number): Promise<Page> {
  const file = join(scratch, `${command}.html`);
  ethel(command, '-o', file);
  const page = await browser.newPage({ viewport: { width: 1440, height }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(file).href);
  await page.locator('#drawing .node').first().waitFor();
  return page;
}

ethel('map', '-o', join(images, 'map.svg'));

const browser: Browser = await launchChromium();
try {
  const uml = await openPage(browser, 'uml', 860);
  await uml.screenshot({ path: join(images, 'uml.png') });

  const map = await openPage(browser, 'map', 760);
  await map.emulateMedia({ colorScheme: 'dark' });
  await map.locator('.node[aria-label$="/comments"]').click();
  await map.getByRole('button', { name: 'Fit' }).click();
  await map.mouse.move(0, 0);
  await map.screenshot({ path: join(images, 'map-page.png') });
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
console.log('Wrote map.svg, map-page.png and uml.png in docs/images');
