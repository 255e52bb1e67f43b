// Runs Mark Nottingham's http-cache-tests (https://cache-tests.fyi) in its mode for private caches.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Client } from '@ethel/core';
import { cache } from '@ethel/layers';
import { listen } from '@ethel/test-support';
import { Agent, cacheStores, interceptors, request } from 'undici';
import { expect, test } from 'vitest';

const VERSION = '0.4.5';

/** Only the package itself is fetched. Its dependencies are 40 MB, and these files need none. */
function download() {
  const cwd = fileURLToPath(new URL(`../../.cache/http-cache-tests-${VERSION}`, import.meta.url));
  if (!existsSync(join(cwd, 'package/tests/index.mjs'))) {
    mkdirSync(cwd, { recursive: true });
    execFileSync('npm', ['pack', '--silent', `http-cache-tests@${VERSION}`], { cwd });
    execFileSync('tar', ['-xzf', `http-cache-tests-${VERSION}.tgz`], { cwd });
  }
  return (file) => import(join(cwd, 'package', `${file}.mjs`));
}

const load = download();

/** The suite's own entry point would listen on every interface. */
async function startServer() {
  const handlers = {};
  for (const name of ['config', 'test', 'state'])
    handlers[name] = (await load(`server/handle-${name}`)).default;
  return listen(
    createServer((message, response) => {
      const [, name, ...rest] = message.url.split('?')[0].split('/');
      if (handlers[name]) handlers[name](rest, message, response);
      else response.writeHead(404).end();
    }),
  );
}

/** The part of `fetch` that the suite uses, over a function that sends one request. */
function asFetch(send) {
  return async (url, { method = 'GET', body, ...init } = {}) => {
    const headers = new Headers(init.headers);
    if (init.cache === 'no-cache') headers.set('cache-control', 'max-age=0');
    const [status, pairs, text] = await send(url, {
      method,
      body,
      headers: Object.fromEntries(headers),
    });
    return { status, headers: new Headers(pairs), text: async () => text };
  };
}

function throughEthel(baseUrl) {
  class AnyStatus extends Client {
    override validateResponse() {}
  }
  // The suite numbers its requests in a header.
  const layers = [cache({ ignoreHeaders: ['req-num'] })];
  const api = new AnyStatus({ baseUrl, layers, retry: false, maxRedirects: 0, timeout: 10_000 });
  return asFetch(async (url, input) => {
    const { status, headers, data } = await api
      .endpointAt(url)
      .executeRaw({ ...input, read: 'text' });
    return [status, [...headers], data ?? ''];
  });
}

function throughUndici() {
  const store = new cacheStores.MemoryCacheStore();
  const dispatcher = new Agent().compose(interceptors.cache({ type: 'private', store }));
  return asFetch(async (url, input) => {
    const { statusCode, headers, body } = await request(url, {
      ...input,
      dispatcher,
      signal: AbortSignal.timeout(10_000),
    });
    const pairs = Object.entries(headers).flatMap(([name, values]) =>
      [values].flat().map((value) => [name, value]),
    );
    return [statusCode, pairs, await body.text()];
  });
}

async function run(tests, baseUrl, fetch) {
  const config = await load('client/config');
  const { makeCacheTest, testResults } = await load('client/test');
  config.setFetch(fetch);
  config.setBaseUrl(baseUrl);
  config.setUseBrowserCache(true);
  for (const id of Object.keys(testResults)) delete testResults[id];
  // Some tests allow only a second or two, so not all start at once.
  const waiting = structuredClone(tests);
  const work = async () => {
    while (waiting.length) await makeCacheTest(waiting.shift());
  };
  await Promise.all(Array.from({ length: 40 }, work));
  return { ...testResults };
}

/** As in the suite's own report, a test does not apply if it builds on a feature that the cache lacks. */
function score(tests, results) {
  const byId = new Map(tests.map((each) => [each.id, each]));
  const passes = (id) => results[id] === true;
  const applies = (id) =>
    (byId.get(id).depends_on ?? []).every((other) => applies(other) && passes(other));
  const idsOf = (kind) =>
    tests.filter((each) => (each.kind ?? 'required') === kind).map(({ id }) => id);
  const [required, optimal] = [idsOf('required'), idsOf('optimal')];
  const applying = required.filter(applies);
  return {
    counts: {
      passed: applying.filter(passes).length,
      failed: applying.filter((id) => !passes(id)).length,
      'not applying': required.length - applying.length,
      'passed, applying or not': `${required.filter(passes).length} of ${required.length}`,
      'optional passed': `${optimal.filter(passes).length} of ${optimal.length}`,
    },
    failures: applying.filter((id) => !passes(id)).map((id) => `${id}: ${results[id][1]}`),
  };
}

test("passes 95% of what is required of a private cache, and no less than undici's", async () => {
  const suites = (await load('tests/index')).default;
  const tests = suites.flatMap((suite) => suite.tests).filter((each) => !each.browser_skip);
  const baseUrl = await startServer();
  const ethel = score(tests, await run(tests, baseUrl, throughEthel(baseUrl)));
  const undici = score(tests, await run(tests, baseUrl, throughUndici()));
  console.table({ Ethel: ethel.counts, undici: undici.counts });
  console.log(`Ethel fails:\n${ethel.failures.join('\n')}`);

  const { passed, failed } = ethel.counts;
  expect(passed / (passed + failed)).toBeGreaterThanOrEqual(0.95);
  expect(passed).toBeGreaterThanOrEqual(undici.counts.passed);
}, 170_000);
