import { expect, test } from 'vitest';
import {
  answers,
  content,
  description,
  generate,
  inQuery,
  integer,
  list,
  object,
  ref,
  text,
} from '../openapi/fixtures/descriptions.js';
import { projectWith, typeCheck } from '../openapi/fixtures/projects.js';

/** Schemas, and the types that they must become. */
const cases: Record<string, [schema: object, type: string]> = {
  Plain: [
    object({ id: integer, 'a-b': text }, { required: ['id'] }),
    "{ id: number; 'a-b'?: string }",
  ],
  Large: [{ type: 'integer', format: 'int64' }, 'number | bigint'],
  Nullable: [{ ...text, nullable: true }, 'string | null'],
  Several: [{ type: ['string', 'number', 'null'] }, 'string | number | null'],
  Choice: [{ enum: ['a', -1, null] }, "'a' | -1 | null"],
  Unquoted: [{ ...text, enum: [1, true] }, "'1' | 'true'"],
  Constant: [{ const: 'x' }, "'x'"],
  Mixed: [list({ oneOf: [text, ref('Plain')] }), '(string | sdk.Plain)[]'],
  Pair: [{ type: 'array', prefixItems: [text, integer], items: false }, '[string, number]'],
  Counts: [{ additionalProperties: integer }, '{ [key: string]: number }'],
  Open: [
    object({ id: integer }, { additionalProperties: text }),
    '{ id?: number; [key: string]: unknown }',
  ],
  Extended: [
    { allOf: [ref('Plain'), object({ more: text })], required: ['more'] },
    'sdk.Plain & { more: string }',
  ],
  Either: [
    object({ a: text }, { anyOf: [{ required: ['a'] }, { required: ['b'] }] }),
    '{ a?: string }',
  ],
  MaybePlain: [{ allOf: [ref('Plain')], nullable: true }, 'sdk.Plain | null'],
  Tree: [object({ children: list(ref('Tree')) }), '{ children?: sdk.Tree[] }'],
  Json: [
    { oneOf: [text, list(ref('Json')), { additionalProperties: ref('Json') }] },
    'string | sdk.Json[] | { [key: string]: sdk.Json }',
  ],
  Anything: [{ anyOf: [ref('Plain'), {}] }, 'unknown'],
  Slip: [{ allOf: [text, integer] }, 'unknown'],
  Itself: [{ anyOf: [ref('Itself'), text] }, 'unknown'],
  Animal: [object({ kind: text }, { oneOf: [ref('Cat')] }), 'sdk.Cat & { kind?: string }'],
  Cat: [
    { allOf: [ref('Animal'), object({ lives: integer })] },
    '{ kind?: string } & { lives?: number }',
  ],
  Sloppy: [
    { type: 'object', properties: { a: 'string', b: { type: 'int' }, c: null }, required: true },
    '{ a?: unknown; b?: unknown; c?: unknown }',
  ],
  Account: [
    object(
      { id: { ...text, readOnly: true }, password: { ...text, writeOnly: true } },
      { required: ['id', 'password'] },
    ),
    '{ readonly id: string }',
  ],
};

const usage = `
import Shop from './sdk/index.js';
import type * as sdk from './sdk/index.js';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
${Object.entries(cases)
  .map(([name, [, type]]) => `export const is${name}: Same<sdk.${name}, ${type}> = true;`)
  .join('\n')}
export const input: Same<sdk.AccountInput, { password: string }> = true;

const { teams } = new Shop();
const created = await teams.create({ members: [{ password: 'x' }] }, { since: new Date() });
export const result: Same<typeof created, sdk.Account | undefined> = true;
// @ts-expect-error The body is required.
await teams.create();
// @ts-expect-error The variable is a number.
await teams.delete('1');
`;

test('schemas become the types that they describe', async () => {
  const names = Object.keys(cases);
  const schemas = Object.fromEntries(names.map((name) => [name, cases[name]![0]]));
  const paths = {
    '/all': { get: answers(object(Object.fromEntries(names.map((name) => [name, ref(name)])))) },
    '/teams': {
      post: {
        parameters: [
          inQuery('since', { ...text, format: 'date-time' }),
          inQuery('any', { anyOf: [ref('Tree'), {}] }),
        ],
        requestBody: { required: true, ...content(object({ members: list(ref('Account')) })) },
        responses: { 201: content(ref('Account')), 204: {}, 404: content(text) },
      },
    },
    '/teams/{id}': { delete: { parameters: [{ name: 'id', in: 'path', schema: integer }] } },
  };
  const sdk = await generate(description(paths, { components: { schemas } }));
  expect(await typeCheck(await projectWith({ sdk }, { 'usage.ts': usage }))).toBe('');
});
