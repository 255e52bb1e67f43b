import { Client, Endpoint, RequestError, decorate, endpoint, link } from '@ethel/core';
import { pathVariables } from '@ethel/core/tooling';
import { rejection } from '@ethel/test-support';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { connect } from '../../sdk/client/fixtures/connect.js';

/** A client class that links to one endpoint with this path. */
function clientFor(template: string) {
  const Target = decorate(class Target extends Endpoint {}, endpoint(template));
  class Api extends Client {
    get target() {
      return this.at(Target);
    }
  }
  return decorate(Api, { target: link(() => Target) });
}

it.each([
  ['files/{x}', 'a/b?c#d', '/files/a%2Fb%3Fc%23d'],
  ['files/{x}', '%2e%2e', '/files/%252e%252e'],
  ['files/{x}', '{x}', '/files/%7Bx%7D'],
  ['files/{x}', 0, '/files/0'],
  ['files/{x}', false, '/files/false'],
  ['files/{x}', 'a..b', '/files/a..b'],
  ['files/{x}', 9007199254740993n, '/files/9007199254740993'],
  ['files/{x}', new Date(0), '/files/1970-01-01T00%3A00%3A00.000Z'],
  ['files/v{x}.json/{x}/', 'é', '/files/v%C3%A9.json/%C3%A9/'],
  ['files/{+x}', 'a b/c?d', '/files/a%20b/c%3Fd'],
  ['files?name={x}', '..', '/files?name=..'],
])('fills %s with %s', async (template, x, sent) => {
  const { api } = await connect();
  expect(await api.at(template, { x }).get()).toBe(`GET ${sent}`);
});

it.each([
  ...['..', '.', '', null, undefined, NaN, Infinity, {}, ['a'], new Date(NaN)].map((id) => [
    '{id}',
    id,
  ]),
  ...['a/../b', '../a', 'a/.', '/', ''].map((id) => ['{+id}', id]),
])('refuses %s with %j, naming the variable', async (variable, id) => {
  const { api, requests } = await connect();
  const error = await rejection(api.at(`members/${variable as string}`, { id } as never).delete());
  expect(error).toBeInstanceOf(RequestError);
  expect((error as Error).message).toContain('path variable {id}');
  expect(requests).toEqual([]);
});

it.each(['a/{', 'a}', '{}', '{a b}', '{{a}}', '{?q}', 'a/../b', 'a/%2E', '\ud800'])(
  'refuses the template %j',
  async (template) => {
    const { api } = await connect();
    await expect(api.at(template).get()).rejects.toThrow(/^the path holds/);
  },
);

it('delivers any text as one value, and reads it back with endpointAt', async () => {
  const { api, requests } = await connect(clientFor('/a/{one}/b/x-{part}.y/{+rest}'));
  const text = fc
    .oneof(
      fc.string({ unit: 'binary' }),
      fc.string({ unit: fc.constantFrom(...'./\\%2e?#{}+ &;'.split('')) }),
    )
    .filter((value) => !/^\.{0,2}$/.test(value));
  const segments = fc.array(
    text.filter((value) => !value.includes('/')),
    { minLength: 1, maxLength: 3 },
  );
  await fc.assert(
    fc.asyncProperty(text, text, segments, async (one, part, rest) => {
      const fields = { one, part, rest: rest.join('/') };
      await Object.assign(api.target, fields).execute({ method: 'GET' });
      const { url } = requests.at(-1)!;
      // A URL parser must find nothing to change, and no query or fragment.
      expect(new URL(url, 'http://127.0.0.1').pathname).toBe(url);
      expect(url.split('/').map(decodeURIComponent)).toEqual([
        '',
        'a',
        one,
        'b',
        `x-${part}.y`,
        ...rest,
      ]);
      expect(api.endpointAt(url)).toMatchObject(fields);
    }),
    { seed: 2, numRuns: 200 },
  );
});

// At these sizes, work that grew with the square of the input would take hours.
describe('huge input', () => {
  const size = 1_000_000;

  it.each([
    ['{', []],
    ['}', []],
    ['{a', []],
    ['{+', []],
    ['{a}', ['a']],
    ['/.', []],
    ['%', []],
    ['?', []],
    ['a', []],
  ])('parses a template of %j repeated', (unit, variables) => {
    const repeated = unit.repeat(size / 2);
    expect(pathVariables(`${repeated}{`)).toEqual(variables);
    expect(pathVariables(`{${repeated}!}`)).toEqual(variables);
  });

  it('parses a template of many variables', () => {
    const names = Array.from({ length: size / 5 }, (_, index) => `v${index}`);
    expect(pathVariables(`{${names.join('}/{')}}`).join()).toBe(names.join());
  });

  it('matches without backtracking', async () => {
    const { api } = await connect(clientFor('/{a}-{b}-{c}-{d}.x/{+e}/end'));
    const dashes = '-'.repeat(size);
    expect(api.endpointAt(`/${dashes}/e/end`).constructor.name).toBe('PathEndpoint');
    expect(api.endpointAt(`/${dashes}.x/${'e/'.repeat(size)}end`).constructor.name).toBe('Target');
  });

  it('checks a value of slashes', async () => {
    const { api } = await connect();
    const path = `${'/'.repeat(size)}a/..`;
    await expect(api.at('{+path}', { path }).get()).rejects.toThrow('path variable {path}');
  });
});
