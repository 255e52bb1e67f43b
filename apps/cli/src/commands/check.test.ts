import { expect, test } from 'vitest';
import { ethel, example, twoClients } from '../fixtures/ethel.js';

test('finds nothing in the example', async () => {
  expect(await ethel(['check', example])).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^No problems in \d+ operations of \d+ endpoints\.\n$/),
    stderr: '',
  });
});

test('exits with 1 for an error, and shows where it is', async () => {
  const { code, stdout } = await ethel(['check', twoClients, '--export', 'Faulty']);
  expect(code).toBe(1);
  expect(stdout).toMatch(/two-clients\.ts:18 {2}error {2}wrong-variable\n {2}Repos\.one: /);
  expect(stdout).toContain('1 error and 1 warning');
});

test('exits with 0 for a warning', async () => {
  const { code, stdout } = await ethel(['check', twoClients, '--export', 'Sound']);
  expect(code).toBe(0);
  expect(stdout).toContain('warning  unreached-endpoint');
});

test('--strict fails on a warning, unless its rule is allowed', async () => {
  const strict = ['check', '--export', 'Sound', '--strict'];
  expect(await ethel([...strict, twoClients])).toMatchObject({ code: 1 });
  expect(await ethel([...strict, '--allow', 'unreached-endpoint', twoClients])).toMatchObject({
    code: 0,
  });
  expect(await ethel([...strict, twoClients, '--allow', 'wrong-lnk'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Did you mean wrong-link?'),
  });
});
