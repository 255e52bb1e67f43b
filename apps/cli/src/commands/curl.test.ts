import { serve } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { ethel, example } from '../fixtures/ethel.js';

test('prints the command, sends nothing, and shows the token only when asked to', async () => {
  const { url, requests } = await serve();
  const args = ['curl', example, 'GistStar.add', 'gistId=007', '--base-url', url];
  const env = { GITHUB_TOKEN: 'hunter2' };

  const { code, stdout, stderr } = await ethel(args, { env });
  expect(code).toBe(0);
  expect(stdout).toContain(`curl --request PUT '${url}/gists/007/star'`);
  expect(stdout).toContain('"authorization: Bearer $TOKEN"');
  expect(stderr).toContain('Set TOKEN');
  expect((await ethel([...args, '--show-secrets'], { env })).stdout).toContain('Bearer hunter2');
  expect(requests).toEqual([]);
});
