import { Client, Endpoint, SchemaError, decorate, endpoint, get } from '@ethel/core';
import type { MethodOptions } from '@ethel/core';
import { json, rejection, serve } from '@ethel/test-support';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

async function call(returns: MethodOptions['returns'], body: unknown, status = 200) {
  class Users extends Endpoint {
    me() {
      return this.execute();
    }
  }
  decorate(Users, endpoint('/users'), { me: get('me', { returns }) });
  const { url } = await serve((_request, response) => json(response, body, status));
  return new Client({ baseUrl: url }).at(Users).me();
}

describe.each([
  [
    'zod',
    z.object({ at: z.string().transform(Number), tags: z.array(z.object({ id: z.number() })) }),
  ],
  [
    'valibot',
    v.object({
      at: v.pipe(v.string(), v.transform(Number)),
      tags: v.array(v.object({ id: v.number() })),
    }),
  ],
])('%s', (_name, schema) => {
  test("the value is the schema's output", async () => {
    expect(await call(schema, { at: '7', tags: [], extra: 1 })).toEqual({ at: 7, tags: [] });
  });

  test('a SchemaError gives the path of each wrong value', async () => {
    const body = { at: '7', tags: [{ id: 1 }, { id: 'x' }, { id: null }] };
    const error = (await rejection(call(schema, body))) as SchemaError;
    expect(error).toBeInstanceOf(SchemaError);
    expect(error.issues.map(({ path }) => path)).toEqual([
      ['tags', 1, 'id'],
      ['tags', 2, 'id'],
    ]);
    expect(error.message).toMatch(/^Users\.me: .* at tags\.1\.id: .*, and 1 more \(GET http/);
  });

  test('a failed response is not checked', async () => {
    expect(await rejection(call(schema, {}, 404))).toMatchObject({ code: 'ETHEL_HTTP' });
  });
});

test('a schema may be async', async () => {
  const positive = z.number().refine(async (value) => value > 0, 'not positive');
  expect(await call(positive, 1)).toBe(1);
  expect(String(await rejection(call(positive, 0)))).toContain('at the top: not positive');
});

test('a function makes the value, and what it throws is passed on', async () => {
  const failure = new RangeError('no');
  expect(await call(async (value: number) => value * 2, 21)).toBe(42);
  expect(await rejection(call(() => Promise.reject(failure), 21))).toBe(failure);
});
