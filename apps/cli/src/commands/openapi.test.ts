import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { json, serve } from '@ethel/test-support';
import { callOperation, generateSdk, loadSdk, readSpec, writeSdk } from '@ethel/tools';
import { expect, test, vi } from 'vitest';
import { ethel, example } from '../fixtures/ethel.js';

// Inside the checkout, where the generated SDK finds @ethel/core.
const folder = fileURLToPath(new URL('../../.cache/openapi', import.meta.url));

const VALUES = {
  id: 'id=a b',
  gistId: 'gistId=g1',
  sha: 'sha=c0ffee',
  commentId: 'commentId=7',
  username: 'username=octocat',
  since: 'since=2026-01-31T00:00:00.000Z',
};

/** For the operations with more inputs: those of the original, and those of the SDK made from it. */
const MORE = {
  'Gists.mine': [
    ['page=2', 'perPage=5'],
    ['page=2', 'per_page=5'],
  ],
  'Gists.create': [
    ['gist:={"files":{"a":{"content":"x"}},"public":true}'],
    ['body:={"files":{"a":{"content":"x"}},"public":true}'],
  ],
  'Gists.update': [['description=New'], ['description=New']],
  'GistComments.create': [['body=Nice'], ['body.body=Nice']],
  'GistComments.update': [['body=Nice'], ['body.body=Nice']],
};

const routeOf = ({ method, path }) => `${method} ${path.replaceAll(/\{\w+\}/g, '{}')}`;
const operationsOf = ({ model }) =>
  model.classes.flatMap((each) =>
    each.reach === 'linked' && !each.graphql ? each.operations : [],
  );

test('the example, exported and generated again, sends the same REST requests', async () => {
  rmSync(folder, { recursive: true, force: true });
  const file = join(folder, 'openapi.yaml');
  const { code, stderr } = await ethel(['openapi', example, '--env', 'sandbox', '-o', file]);
  expect([code, stderr]).toEqual([0, expect.stringContaining('does not describe GraphQL')]);
  expect(readFileSync(file, 'utf8')).toMatch(/^openapi: 3\.1\.0\n/);
  await writeSdk(await generateSdk(await readSpec(file)), join(folder, 'sdk'));

  const { url, requests } = await serve(({ url: path, query }, response) =>
    json(
      response,
      [{}],
      200,
      query.has('next') ? {} : { link: `<${path.split('?')[0]}?next=1>; rel="next"` },
    ),
  );
  vi.stubEnv('GITHUB_TOKEN', 'same');
  const original = await loadSdk(example, { baseUrl: url });
  const again = await loadSdk(join(folder, 'sdk/client.ts'), { baseUrl: url });
  async function sentBy(sdk, operation, inputs: string[]) {
    const variables = operation.path.match(/(?<=\{)\w+/g) ?? [];
    const hasSince = operation.method === 'GET' && /\/(gists|public|starred)$/.test(operation.path);
    const values = [...variables, ...(hasSince ? ['since'] : [])].map((name) => VALUES[name]);
    const result: any = await callOperation(sdk, operation.name, [...values, ...inputs]);
    if (operation.enumerating) await result.toArray();
    return requests.splice(0).map(({ method, url: path, query, headers, body }) => ({
      request: `${method} ${path.split('?')[0]}`,
      query: Object.fromEntries(query),
      headers,
      body,
    }));
  }

  expect(operationsOf(again).map(routeOf).sort()).toEqual(
    operationsOf(original).map(routeOf).sort(),
  );
  for (const operation of operationsOf(original)) {
    const twin = operationsOf(again).find((each) => routeOf(each) === routeOf(operation));
    const [own = [], twins = []] = MORE[operation.name] ?? [];
    const expected = await sentBy(original, operation, own);
    expect(expected).toHaveLength(operation.enumerating ? 2 : 1);
    expect(await sentBy(again, twin, twins)).toEqual(expected);
  }
});

test('exits with 2 for a format that it does not have', async () => {
  expect(await ethel(['openapi', example, '-o', 'openapi.xml'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('.yaml, .yml or .json'),
  });
});
