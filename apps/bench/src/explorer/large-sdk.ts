import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const AREAS = 'gist repo team user issue order invoice project release package'.split(' ');
const THINGS = 'Comments Stars Forks Labels Members Hooks Keys Events Notes Files'.split(' ');

function endpointSource(name: string, path: string): string {
  return `@endpoint('${path}')
export class ${name} extends Endpoint {
  /** Lists them. */
  @get() list(page?: number) { return this.execute({ query: { page } }); }
  /** Creates one. */
  @post() create(body: object) { return this.execute({ json: body }); }
  /** Gets one. */
  @get('{id}') withId(id: string) { return this.execute(); }
  /** Changes one. */
  @patch('{id}') update(id: string, body: object) { return this.execute({ json: body }); }
  /** Deletes one. */
  @del('{id}') remove(id: string) { return this.execute(); }
  /** Gives the history of one. */
  @get('{id}/history') history(id: string) { return this.execute(); }
}`;
}

/** Writes an SDK of 200 endpoints with six operations each, and gives its file. */
export async function writeLargeSdk(folder: string, baseUrl: string): Promise<string> {
  const endpoints = ['', 'Archived'].flatMap((prefix) =>
    AREAS.flatMap((area) =>
      THINGS.map((thing) => ({
        name: `${prefix}${area[0]?.toUpperCase()}${area.slice(1)}${thing}`,
        path: `/${area}s/${prefix}${thing}`.toLowerCase(),
      })),
    ),
  );
  const core = JSON.stringify(fileURLToPath(import.meta.resolve('@ethel/core')));
  const file = join(folder, 'large.mts');
  await writeFile(
    file,
    `import { Client, Endpoint, del, endpoint, get, link, patch, post } from ${core};
${endpoints.map(({ name, path }) => endpointSource(name, path)).join('\n')}
export default class Large extends Client {
  constructor() { super({ baseUrl: '${baseUrl}' }); }
${endpoints.map(({ name }) => `  @link(() => ${name}) get to${name}() { return this.at(${name}); }`).join('\n')}
}`,
  );
  return file;
}
