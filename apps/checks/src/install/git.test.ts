import { pathToFileURL } from 'node:url';
import { test } from 'vitest';
import { bash, inCheckout } from '../checkout.js';
import { emptyProject, expectMainJob, gitRecipe } from './project.js';

test('the last commit installs from a git URL with pnpm', async () => {
  const commit = (await bash('git rev-parse HEAD', inCheckout())).trim();
  const project = await emptyProject();
  await bash(gitRecipe, project, {
    ETHEL: `git+${pathToFileURL(inCheckout()).href.replace(/\/$/, '')}#${commit}`,
  });
  await expectMainJob(project);
});
