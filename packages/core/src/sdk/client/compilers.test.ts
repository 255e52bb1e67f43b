import { execFile } from 'node:child_process';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { json, serve } from '@ethel/test-support';
import { scratchFolder } from '@ethel/test-support/folder';
import { transform } from 'esbuild';
import { expect, it } from 'vitest';
import { bundle, runScript } from '../../transport/fixtures/script.js';

const local = (path) => fileURLToPath(new URL(path, import.meta.url));
const gists = Array.from({ length: 300 }, (_, n) => ({ id: `g${n}`, comments: +(n % 15 === 0) }));

function serveGists() {
  return serve(({ method, url, query, body }, response) => {
    const [path] = url.split('?');
    if (method === 'DELETE') return response.writeHead(204).end();
    if (method === 'POST') return json(response, { id: 'new', ...JSON.parse(body) }, 201);
    if (!/(gists|public)$/.test(path)) return json(response, { id: path.split('/').at(-1) });
    const [page, size] = [Number(query.get('page') ?? 1), Number(query.get('per_page') ?? 150)];
    const link = `<${path}?per_page=${size}&page=${page + 1}>; rel="next"`;
    const headers = page * size < gists.length ? { link } : {};
    json(response, gists.slice((page - 1) * size, page * size), 200, headers);
  });
}

// Each writes the SDK to github.js in the folder.
const compilers = {
  async esbuild(folder, experimentalDecorators) {
    const { code } = await transform(await readFile(local('fixtures/github.ts'), 'utf8'), {
      loader: 'ts',
      target: 'es2022',
      tsconfigRaw: { compilerOptions: { experimentalDecorators } },
    });
    await writeFile(join(folder, 'github.js'), code);
  },
  // Its types are checked, in both dialects, by client.test-d.ts.
  tsc: (folder, experimentalDecorators) =>
    promisify(execFile)(local('../../../node_modules/.bin/tsc'), [
      ...'--ignoreConfig --noCheck --noResolve --target es2022 --module es2022'.split(' '),
      '--experimentalDecorators',
      String(experimentalDecorators),
      '--outDir',
      folder,
      '--rootDir',
      local('fixtures'),
      local('fixtures/github.ts'),
    ]),
  decorate: async (folder) =>
    writeFile(join(folder, 'github.js'), await readFile(local('fixtures/github-plain.js'))),
};

it.each([
  ['esbuild', 'standard', 'as it is'],
  ['esbuild', 'standard', 'minified'],
  ['esbuild', 'experimental', 'minified'],
  ['tsc', 'standard', 'as it is'],
  ['tsc', 'standard', 'minified'],
  ['tsc', 'experimental', 'as it is'],
  ['decorate', 'no', 'as it is'],
])(
  'runs an SDK and a script through %s with %s decorators, %s',
  async (compiler, dialect, form) => {
    const { url, requests } = await serveGists();
    const folder = scratchFolder();
    await compilers[compiler](folder, dialect === 'experimental');
    const compiled = await readFile(join(folder, 'github.js'), 'utf8');
    expect(/__decorate(Class)?\(/.test(compiled)).toBe(dialect === 'experimental');

    let program = `
    import GitHub from ${JSON.stringify(join(folder, 'github.js'))};
    import { useScript, useSdk } from './sdk/client/fixtures/main-job.js';
    console.log(JSON.stringify([await useSdk(GitHub), await useScript('ada')]));`;
    if (form === 'minified') {
      program = (await transform(await bundle(program, 'node'), { minify: true, format: 'esm' }))
        .code;
      expect(program).not.toMatch(/withId\(id\)/);
    }
    const { stdout, stderr, code } = await runScript(program, { BASE_URL: url, GITHUB_TOKEN: 't' });

    expect({ stderr, code }).toEqual({ stderr: '', code: 0 });
    const created = { id: 'new', files: { 'a.txt': { content: 'a' } } };
    expect(JSON.parse(stdout)).toEqual([
      {
        one: { id: 'aa5a315d' },
        discussed: gists.filter((gist) => gist.comments).slice(0, 10),
        mine: 150,
        created,
        theirs: 300,
        recent: gists[0],
        unstarred: [null, null],
      },
      { page: 5, many: 250, created },
    ]);
    const sdk = 'Bearer t application/vnd.github+json';
    expect(
      requests.map(({ method, url, headers }) =>
        [method, url, headers.authorization ?? '-', headers.accept].join(' '),
      ),
    ).toEqual([
      `GET /gists/aa5a315d ${sdk}`,
      `GET /gists/public?per_page=100 ${sdk}`,
      `GET /gists/public?per_page=100&page=2 ${sdk}`,
      `GET /gists ${sdk}`,
      `POST /gists ${sdk}`,
      `GET /users/a%20b/gists ${sdk}`,
      `GET /users/a%20b/gists?per_page=150&page=2 ${sdk}`,
      `GET /gists/public?since=1970-01-01T00%3A00%3A00.000Z&per_page=1 ${sdk}`,
      `DELETE /gists/1/star ${sdk}`,
      `DELETE /gists/2/star ${sdk}`,
      'GET /gists/public?per_page=5 - application/json',
      'GET /users/ada/gists - application/json',
      'GET /users/ada/gists?per_page=150&page=2 - application/json',
      'POST /gists - application/json',
    ]);
  },
);
