import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { loadSdk } from '../../packages/tools/dist/index.js';
import { samplesOf, tag } from './xml-samples.js';
import type { Schema } from './xml-samples.js';

type Fields = Record<string, unknown>;
type Constructor<Made> = new (options: unknown) => Made;
type Call = (input: unknown) => { toArray?(): Promise<unknown[]> };
type Content = { content?: Record<string, { schema: Schema }> };
type Action = {
  requestBody?: Content;
  responses: Record<string, Content>;
  parameters: { name: string }[];
};
interface Official {
  send(command: unknown): Promise<Fields>;
  destroy(): void;
}

export interface Compared {
  calls: number;
  /** Such as `ListUsers request Marker`. */
  differences: string[];
}

const CURSOR = /^(NextToken|Marker)$/i;

/** The paths at which two values differ, without their indexes. */
function differences(ours: unknown, theirs: unknown, path: string): string[] {
  if (theirs instanceof Date) return differences(ours, theirs.toISOString(), path);
  if (theirs instanceof Uint8Array)
    return differences(ours, Buffer.from(theirs).toString('base64'), path);
  if (!ours || !theirs || typeof ours !== 'object' || typeof theirs !== 'object')
    return ours === theirs ? [] : [path.replace(/\.\d+/g, '')];
  return Object.keys({ ...ours, ...theirs }).flatMap((key) =>
    differences((ours as Fields)[key], (theirs as Fields)[key], `${path}.${key}`),
  );
}

/** Runs each enumerating action over two pages, with a generated SDK and with the official client. */
export async function compareAws(
  file: string,
  sdk: string,
  installed: string,
  service: string,
): Promise<Compared> {
  process.env['AWS_EC2_METADATA_DISABLED'] = 'true';
  const { paths, components } = JSON.parse(readFileSync(file, 'utf8')) as {
    paths: Record<string, { get: Action; post: Action }>;
    components: { schemas: Record<string, Schema> };
  };
  const { flat, sample } = samplesOf(components.schemas);
  let pages: string[] = [];
  let received: Fields[] = [];
  const server = createServer({ maxHeaderSize: 2 ** 20 }, (request, response) => {
    void text(request).then((body) => {
      const sent = `${new URL(request.url ?? '', 'http://127.0.0.1').search}&${body}`;
      received.push(Object.fromEntries(new URLSearchParams(sent)));
      response.setHeader('content-type', 'text/xml').end(pages[received.length - 1]);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const official = createRequire(join(installed, 'package.json'))(
    `@aws-sdk/client-${service}`,
  ) as Record<string, Constructor<Official>>;
  const theirs = new official[`${service.toUpperCase()}Client`]!({
    endpoint: url,
    region: 'us-east-1',
    credentials: { accessKeyId: 'test', secretAccessKey: 'test' },
    defaultsMode: 'standard',
    maxAttempts: 1,
  });
  try {
    const { classes, model } = await loadSdk(join(sdk, 'client.ts'), { details: false });
    const Ours = classes.get(model.client) as unknown as Constructor<{
      root: Record<string, Call>;
    }>;
    const { root } = new Ours({ baseUrl: url });
    const source = readFileSync(join(sdk, 'endpoints/root.ts'), 'utf8');
    const methods = source.matchAll(
      /@(get|post)\(\{\s*paging:[^]*?items: '([\w.]+)'[^]*?\}\)\n {2}(\w+)\([^]*?Action: '(\w+)'/g,
    );
    const found = new Set<string>();
    let calls = 0;
    for (const [, verb, list = '', method = '', action = ''] of methods) {
      const { get, post } = paths[`/#Action=${action}`]!;
      const Command = official[`${action}Command`];
      if (!Command || list.includes('.')) continue;
      const request = flat(post.requestBody?.content?.['text/xml']?.schema);
      const page = flat(post.responses['200']?.content?.['text/xml']?.schema).properties ?? {};
      const param = Object.keys(request.properties ?? {}).find((key) => CURSOR.test(key)) ?? '';
      const next = Object.keys(page).find((key) => CURSOR.test(key)) ?? '';
      const nameOf = (key: string): string => flat(page[key]).xml?.name ?? key;
      for (const length of [0, 1, 2]) {
        const input = { ...(sample(request, length, false)?.value as Fields), [param]: undefined };
        pages = [tag(nameOf(next), 'a&amp;b=+'), ''].map((cursor) => {
          const inner = tag(nameOf(list), sample(page[list]!, length, true)?.xml ?? '') + cursor;
          const body =
            service === 'ec2'
              ? tag('requestId', '1') + inner
              : tag(`${action}Result`, inner) + tag('ResponseMetadata', tag('RequestId', '1'));
          return `<?xml version="1.0"?>\n<${action}Response xmlns="urn:test">${body}</${action}Response>`;
        });
        received = [];
        const first = await theirs.send(new Command(input));
        const second = await theirs.send(new Command({ ...input, [param]: first[next] }));
        const expected = { request: received, items: [first[list], second[list]].flat() };
        // A query has the names that are on the wire, which may not be those of the body.
        const queryName = (key: string): string => {
          const names = [key, flat(request.properties?.[key]).xml?.name ?? key];
          const isIt = (name: string) =>
            names.some((each) => each.toLowerCase() === name.toLowerCase());
          return get.parameters.find(({ name }) => isIt(name))?.name ?? key;
        };
        const query = Object.fromEntries(
          Object.entries(input).map(([key, value]) => [queryName(key), value]),
        );
        received = [];
        const items = await root[method]!(verb === 'get' ? query : input).toArray?.();
        for (const path of differences({ request: received, items }, expected, action))
          found.add(path);
        calls++;
      }
    }
    return { calls, differences: [...found] };
  } finally {
    theirs.destroy();
    server.close();
    server.closeAllConnections();
  }
}
