import { parseArgs } from 'node:util';
import { SANDBOX_PORT } from '../sandbox-defaults.js';
import { startSandbox } from './index.js';
import { FEATURED_GIST } from './store/seed.js';
import { VIEWER } from './store/users.js';

function requestedPort(): number {
  const { values } = parseArgs({ options: { port: { type: 'string', short: 'p' } } });
  const port = values.port ?? String(SANDBOX_PORT);
  if (/^\d+$/.test(port) && Number(port) <= 65_535) return Number(port);
  throw new Error(`--port takes a number from 0 to 65535, not ${JSON.stringify(port)}.`);
}

async function main(): Promise<void> {
  const port = requestedPort();
  const { url, token } = await startSandbox({ port });
  const setUrl = port === SANDBOX_PORT ? '' : `\n  export ETHEL_SANDBOX_URL=${url}`;
  console.log(`The GitHub sandbox is at ${url}
Its token, for ${VIEWER}, is ${token}

Try these in another terminal, in the clone of Ethel:${setUrl}
  npx ethel explore --env sandbox
  npx ethel call --env sandbox Gists.withId id=${FEATURED_GIST}
  curl ${url}/gists/${FEATURED_GIST}

Ctrl+C stops it and forgets all changes.`);
}

await main().catch((error: NodeJS.ErrnoException & { port?: number }) => {
  const cause =
    error.code === 'EADDRINUSE'
      ? `Port ${error.port} is in use, perhaps by another sandbox. Stop that, or choose a port.`
      : error.message;
  console.error(`${cause}\nUsage: pnpm sandbox [--port number]`);
  process.exitCode = 2;
});
