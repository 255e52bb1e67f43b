// Serves the SDK that was generated from GitHub's description over MCP, against the sandbox.
import assert from 'node:assert/strict';
import { connectHost } from '../apps/cli/src/fixtures/mcp-host.js';
import { startSandbox } from '../packages/example-github/dist/sandbox/index.js';

interface Page {
  items: { id: string }[];
  cursor: string;
}

/** Checks `ethel mcp` on the SDK in this module, with the official client. */
export async function checkMcp(module: string): Promise<void> {
  const sandbox = await startSandbox();
  const host = await connectHost(['mcp', module, '--base-url', sandbox.url, '--write']);
  try {
    const size = Buffer.byteLength(JSON.stringify(host.tools));
    assert.deepEqual(
      host.tools.map(({ name }) => name),
      ['search', 'describe', 'read', 'write'],
    );
    assert.ok(size < 4000, `The list of tools has ${size} bytes.`);

    const find = async (query: string): Promise<string> =>
      (await host.call('search', { query })).split(' ')[0]!;
    const described = await host.call('describe', { operation: await find('create an issue') });
    assert.match(
      described,
      /POST \/repos\/\{owner\}\/\{repo\}\/issues\."[^]*"required":\["title"\]/,
    );

    const operation = await find('list public gists');
    const first = JSON.parse(await host.call('read', { operation })) as Page;
    const second = JSON.parse(await host.call('read', { operation, cursor: first.cursor })) as Page;
    const ids = [...first.items, ...second.items].map(({ id }) => id);
    assert.ok(second.items.length > 0 && new Set(ids).size === ids.length);
    console.log(`\nOver MCP, its list of tools has ${size} bytes.`);
  } finally {
    await host.close();
    await sandbox.close();
  }
}
