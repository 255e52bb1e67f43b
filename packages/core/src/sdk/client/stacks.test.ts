import { Client, Endpoint, byLink, endpoint, get } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import { expect, it } from 'vitest';

@endpoint('/')
class Faults extends Endpoint {
  @get('{kind}') direct(_kind) {
    return this.execute();
  }
  @get('{kind}') async later(_kind) {
    await Promise.resolve();
    return await this.execute();
  }
  @get('{kind}', { paging: byLink() }) paged(_kind) {
    return this.enumerate();
  }
}

const { signal } = new AbortController();

it.each<[string, string, (faults: Faults) => Promise<unknown>]>([
  ['an error response', 'HttpError', (faults) => faults.direct('refuse')],
  ['a wrong argument', 'RequestError', (faults) => faults.direct('..')],
  ['a dropped socket', 'NetworkError', (faults) => faults.direct('drop')],
  ['broken JSON', 'DecodeError', (faults) => faults.direct('garble')],
  ['a timeout', 'TimeoutError', (faults) => faults.with({ timeout: 5 }).direct('stall')],
  ['a deadline', 'TimeoutError', (faults) => faults.with({ deadline: 5 }).direct('stall')],
  ['an async method', 'HttpError', (faults) => faults.later('refuse')],
  ['a call with a signal', 'HttpError', (faults) => faults.with({ signal }).later('refuse')],
  [
    'a wrong argument with a signal',
    'RequestError',
    (faults) => faults.with({ signal }).direct(''),
  ],
  ['a script', 'HttpError', (faults) => faults.at('refuse').get()],
  ['an enumeration', 'HttpError', (faults) => faults.paged('refuse').toArray()],
])("keeps the caller's line in the stack of %s", async (_, name, call) => {
  const { url } = await serve((request, response) => {
    if (request.url === '/refuse') json(response, {}, 400);
    if (request.url === '/drop') response.socket!.destroy();
    if (request.url === '/garble') response.setHeader('content-type', 'application/json').end('{');
  });
  const faults = new Client({ baseUrl: url, retry: false }).at(Faults);
  async function theCaller() {
    await call(faults);
  }
  // Vitest raises the limit, and users have V8's.
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 10;
  const error = (await rejection(theCaller()).finally(
    () => (Error.stackTraceLimit = limit),
  )) as Error;
  expect(error.name).toBe(name);
  expect(error.stack).toContain(`${name}: ${error.message}`);
  expect(error.stack).toMatch(/theCaller .*stacks\.test\.ts:\d+/);
});
