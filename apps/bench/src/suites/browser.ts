import type * as Chromium from '@ethel/test-support/chromium';
import { tsImport } from 'tsx/esm/api';
import { build } from 'esbuild';
import { built, start } from '../measure/processes.js';
import { heading, number, table, times } from '../measure/report.js';
import { interleave, median, spread } from '../measure/statistics.js';
import { TOKEN } from '../server/data.js';

const FILES = { Ethel: 'ethel', ky: 'ky', fetch: 'fetch' };

/** A script that leaves `measure(milliseconds)` on the page, which gives calls a second. */
async function scriptFor(file: string): Promise<string> {
  const contents = `
    import { make } from './clients/${file}.js';
    import { WORKS } from './measure/works.js';
    const subject = make(location.origin, '${TOKEN}');
    globalThis.measure = async (milliseconds) => {
      const start = performance.now();
      let calls = 0;
      const loop = async () => {
        while (performance.now() - start < milliseconds) await WORKS.realistic(subject, calls++);
      };
      await Promise.all(Array.from({ length: 6 }, loop));
      return (calls * 1000) / (performance.now() - start);
    };`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: built('.') },
    bundle: true,
    minify: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

export async function inBrowser(): Promise<void> {
  heading('A GET with gzip, 22 headers and a signal in Chromium, 6 at once');
  using server = await start<string>('server/main.js');
  // That package is not built.
  const { launchChromium } = (await tsImport(
    '@ethel/test-support/chromium',
    import.meta.url,
  )) as typeof Chromium;
  const browser = await launchChromium();
  try {
    const pages = await Promise.all(
      Object.entries(FILES).map(async ([name, file]) => {
        const page = await browser.newPage();
        await page.goto(server.greeting);
        await page.addScriptTag({ content: await scriptFor(file) });
        return { name, page };
      }),
    );
    await interleave(pages, 1, ({ page }) => page.evaluate('measure(2000)'));
    const rounds = await interleave(pages, 15, ({ page }) => page.evaluate<number>('measure(400)'));
    const ours = median(rounds.get(pages[0]!)!);
    table(
      ['Library', 'calls/s', 'Spread', "Ethel's lead"],
      [...rounds].map(([{ name }, rates]) => [
        name,
        number(median(rates)),
        `±${number(spread(rates) * 100, 1)}%`,
        times(ours / median(rates)),
      ]),
    );
  } finally {
    await browser.close();
  }
}
