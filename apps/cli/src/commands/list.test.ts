import { expect, test } from 'vitest';
import { ethel, example, twoClients } from '../fixtures/ethel.js';

test('lists the example with signatures and places', async () => {
  const { code, stdout } = await ethel(['list', example]);
  expect(code).toBe(0);
  expect(stdout).toMatch(/GET +\/gists\/\{id\} +withId\(id: string\).* \S*gists\.ts:\d+/);
  expect(stdout).toMatch(/link +→ GistStar +star\(gistId: string\)/);
});

test("prints the model as JSON, apart from the SDK's own logging", async () => {
  const { stdout, stderr } = await ethel(['list', twoClients, '--export', 'Sound', '-f', 'json']);
  expect(JSON.parse(stdout)).toMatchObject({ version: 1, client: 'Sound' });
  expect(stderr).toBe('loading the SDK\n');
});

test('lists one class, with the module named or not', async () => {
  const { stdout } = await ethel(['list', 'giststar']);
  expect(stdout.match(/^\w+(?= {2})/gm)).toEqual(['GistStar']);
  const { classes, shapes } = JSON.parse(
    (await ethel(['list', example, 'GistForks', '-f', 'json'])).stdout,
  );
  expect(classes).toMatchObject([{ operations: [{ result: { $ref: '#/shapes/Gist' } }, {}] }]);
  expect(shapes.Gist.required).toContain('id');
});
