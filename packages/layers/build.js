// As in the core: ES modules, CommonJS for the loaders that need it, and one set of types for both.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

// Each file stays a file, so that a bundler can drop the ones that an application does not use.
const entryPoints = readdirSync('src', { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.ts') && !/\.test|fixtures/.test(file))
  .map((file) => `src/${file}`);
const shared = { entryPoints, target: 'es2022', platform: 'neutral', sourcemap: true };

rmSync('dist', { recursive: true, force: true });
await Promise.all([
  build({ ...shared, format: 'esm', outdir: 'dist/esm' }),
  build({ ...shared, format: 'cjs', outdir: 'dist/cjs', supported: { 'dynamic-import': false } }),
]);

for (const folder of ['dist/cjs', 'dist/types']) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/package.json`, '{ "type": "commonjs" }\n');
}
writeFileSync('dist/index.d.mts', "export * from './types/index.js';\n");
for (const name of ['cache', 'cookies', 'rate-limit', 'tracing'])
  writeFileSync(`dist/${name}.d.mts`, `export * from './types/${name}/index.js';\n`);
