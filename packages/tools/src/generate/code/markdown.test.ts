import { expect, test } from 'vitest';
import { codeOf, description, generate } from '../../openapi/fixtures/descriptions.js';

test('a description in HTML becomes Markdown', async () => {
  const html =
    '<p>Sets <code>id</code>. See <a href="/docs">this</a>.</p> <ul> <li> <p>One</p> </li> <li>Two *<p></p>/</li> </ul>';
  const sdk = await generate(description({ '/a': { get: { description: html } } }));
  expect(codeOf(sdk, 'endpoints/a.ts')).toContain(
    '   * Sets `id`. See [this](/docs).\n   *\n   * - One\n   * - Two *\n',
  );
});
