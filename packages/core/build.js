import { readdirSync, rmSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { build } from 'esbuild';

const shared = {
  bundle: true,
  format: 'esm',
  target: 'es2022',
  sourcemap: true,
  packages: 'external',
};

/** Sends `#platform` to one runtime's file. `apart` leaves every import as an import. */
function platform(name, apart = false) {
  const file = resolve(`src/transport/platform/${name}`);
  return {
    name: 'platform',
    setup({ onResolve }) {
      onResolve({ filter: /^#platform$/ }, ({ importer }) =>
        apart
          ? {
              path: `${relative(dirname(importer), file).replaceAll('\\', '/')}.js`,
              external: true,
            }
          : { path: `${file}.ts` },
      );
      onResolve({ filter: /^@ethel\/core$/ }, ({ path }) => ({ path, external: true }));
      if (apart) onResolve({ filter: /^\..*\.js$/ }, ({ path }) => ({ path, external: true }));
    },
  };
}

const webSources = readdirSync('src', { recursive: true })
  .map((file) => `src/${file.replaceAll('\\', '/')}`)
  .filter((file) => file.endsWith('.ts'))
  .filter((file) => !/\.test|fixtures|testing|tooling|undici|node\.ts|src\/index/.test(file));

if (!process.argv.includes('--keep')) rmSync('dist', { recursive: true, force: true });

await Promise.all([
  // Node pays for each file it imports, so it gets few.
  build({
    ...shared,
    entryPoints: ['src/index.ts'],
    outdir: 'dist/node',
    splitting: true,
    platform: 'node',
    plugins: [platform('node')],
  }),
  // A bundler drops whole files more surely than parts of one, so it gets many.
  build({
    ...shared,
    entryPoints: webSources,
    outdir: 'dist/web',
    platform: 'neutral',
    plugins: [platform('web', true)],
  }),
  build({
    ...shared,
    entryPoints: { testing: 'src/testing/index.ts', tooling: 'src/tooling/index.ts' },
    outdir: 'dist',
    platform: 'neutral',
    plugins: [platform('web')],
  }),
]);
