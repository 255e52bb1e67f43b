import { mkdir } from 'node:fs/promises';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { bash, inCheckout } from '../checkout.js';
import { CONNECTIONS, startProxy, startServers } from './servers.js';

const folder = inCheckout('apps/checks/.cache/transport');
let urls;

beforeAll(async () => {
  await mkdir(folder, { recursive: true });
  urls = await startServers(folder);
  await build({
    entryPoints: [inCheckout('apps/checks/src/transport/cases.ts')],
    outdir: folder,
    format: 'esm',
  });
});

describe.each([20, 22, 24, 26])('Node %i', (version) => {
  let node;
  beforeAll(async () => {
    node = (await bash(`npx -y node@${version} -p process.execPath`, folder)).trim();
  });

  async function expectCasesToPass(args, env = {}) {
    const output = await bash(`"${node}" cases.js ${args}`, folder, {
      NODE_EXTRA_CA_CERTS: 'cert.pem',
      ...env,
    });
    expect(output).toBe('finished\n');
  }

  describe.each(CONNECTIONS)('%s', (connection) => {
    test('with the undici package', () => expectCasesToPass(`--url ${urls[connection]}`));

    const repeat = connection.includes('closing') ? 1000 : 20;
    test(`with Node's own undici loaded first, and ${repeat} calls of each kind`, () =>
      expectCasesToPass(`--url ${urls[connection]} --node-first --repeat ${repeat}`));
  });

  test.skipIf(version < 22)('through the proxy of NODE_USE_ENV_PROXY', async () => {
    const url = urls['HTTP/1.1, closing'];
    const proxy = await startProxy(url);
    const env = { HTTP_PROXY: proxy.url, http_proxy: proxy.url, NO_PROXY: '', no_proxy: '' };
    await expectCasesToPass(`--url ${url}`, { ...env, NODE_USE_ENV_PROXY: '1' });
    expect(proxy.uses()).toBeGreaterThan(40);
  });
});
