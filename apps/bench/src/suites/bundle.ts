import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { built } from '../measure/processes.js';
import { heading, number, table, verdict } from '../measure/report.js';

function sdk(imports: string = '', member: string = ''): string {
  return `
    import { Client, Endpoint, bearer, endpoint, get, link, post, ${imports} } from '@ethel/core';
    export class Shop extends Client {
      constructor(token) { super({ baseUrl: 'https://example.com', auth: bearer(token) }); }
      @link(() => Items) get items() { return this.at(Items); }
    }
    @endpoint('/items') class Items extends Endpoint {
      @get('{id}') withId(id, view) { return this.execute({ query: { view } }); }
      @post() create(item) { return this.execute({ json: item }); }
      ${member}
    }`;
}

const SOURCES: Record<string, string> = {
  'A small SDK': sdk(),
  'With byLink paging': sdk(
    'byLink',
    '@get({ paging: byLink() }) all() { return this.enumerate(); }',
  ),
  'Every export': "export * from '@ethel/core';",
};

/** Kilobytes gzipped: of what a page loads at once, with or without code splitting. */
async function weigh(contents: string, splitting: boolean): Promise<number> {
  const { outputFiles, metafile } = await build({
    stdin: { contents, loader: 'ts', resolveDir: built('.') },
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    splitting,
    outdir: 'out',
    write: false,
    metafile: true,
  });
  const loaded = new Set(['out/stdin.js']);
  for (const path of loaded) {
    for (const next of metafile.outputs[path]!.imports)
      if (next.kind === 'import-statement') loaded.add(next.path);
  }
  const files = outputFiles.filter(({ path }) =>
    [...loaded].some((name) => path.replaceAll('\\', '/').endsWith(name)),
  );
  return files.reduce(
    (sum, { contents: bytes }) => sum + gzipSync(bytes, { level: 9 }).length / 1000,
    0,
  );
}

export async function bundle(): Promise<void> {
  heading('Browser bundle, minified and gzipped');
  const rows = await Promise.all(
    Object.entries(SOURCES).map(async ([name, source]) => ({
      name,
      whole: await weigh(source, false),
      split: await weigh(source, true),
    })),
  );
  table(
    ['Bundle', 'One file, kB', 'Split, first load, kB'],
    rows.map(({ name, whole, split }) => [name, number(whole, 1), number(split, 1)]),
  );
  verdict(`${number(rows[0]!.whole, 1)} kB for a small SDK`, 'under 22 kB', rows[0]!.whole < 22);
}
