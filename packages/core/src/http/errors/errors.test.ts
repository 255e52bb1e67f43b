import { Endpoint, EthelError, endpoint, get } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import type { Handler } from '@ethel/test-support';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_TYPE, drop, ok, reply, stall } from '../../transport/fixtures/servers.js';
import { describeTransports } from '../../transport/fixtures/transports.js';

@endpoint('/gists')
class Gists extends Endpoint {
  @get('{id}', { returns: z.number() }) withId(_id: string) {
    return this.execute();
  }
}

describeTransports((client) => {
  test.each<[string, string, Handler, object?]>([
    ['RequestError', 'ETHEL_REQUEST', ok, { headers: { a: 'b\nc' } }],
    ['NetworkError', 'ETHEL_NETWORK', drop],
    ['TimeoutError', 'ETHEL_TIMEOUT', stall, { timeout: 10 }],
    ['TimeoutError', 'ETHEL_TIMEOUT', stall, { deadline: 10 }],
    ['HttpError', 'ETHEL_HTTP', reply(503)],
    ['DecodeError', 'ETHEL_DECODE', reply(200, JSON_TYPE, '{')],
    ['SchemaError', 'ETHEL_SCHEMA', ok],
  ])(
    "%s has its code, the operation, the request and the caller's line",
    async (name, code, handler, options) => {
      const { url } = await serve(handler);
      async function theCaller() {
        await client(url, options).at(Gists).withId('1');
      }
      const { stackTraceLimit } = Error;
      const error = (await rejection(theCaller())) as EthelError;
      expect(Error.stackTraceLimit).toBe(stackTraceLimit);
      expect(error).toBeInstanceOf(EthelError);
      const request = { method: 'GET', url: `${url}/gists/1` };
      expect(JSON.parse(JSON.stringify(error))).toMatchObject({
        name,
        code,
        operation: 'Gists.withId',
        request,
      });
      expect(error.message).toMatch(/^Gists\.withId: .+ \(GET http\S+\/gists\/1\)\./);
      expect(error.stack).toContain(error.message);
      expect(error.stack).toContain('theCaller');
    },
  );

  test.each([
    { message: 'why' },
    { title: 'Bad', detail: 'why' },
    { error: { message: 'why' } },
    { error: 'code', error_description: 'why' },
    { errors: [{ message: 'why' }] },
  ])("an HttpError's message has the reason in %j", async (body) => {
    const { url } = await serve((_request, response) => json(response, body, 422));
    expect(String(await rejection(client(url).at('x').get()))).toContain('HTTP 422: why (');
  });

  test('an error that holds a large integer can be turned into JSON', async () => {
    const { url } = await serve(reply(409, JSON_TYPE, '{"id":9007199254740993}'));
    expect(JSON.stringify(await rejection(client(url).at('x').get()))).toContain(
      '"9007199254740993"',
    );
  });
});
