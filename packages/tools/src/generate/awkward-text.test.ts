import { Client, Endpoint } from '@ethel/core';
import fc from 'fast-check';
import { parseSync } from 'oxc-parser';
import { expect, test } from 'vitest';
import {
  answers,
  content,
  description,
  generate,
  inQuery,
  list,
  object,
} from '../openapi/fixtures/descriptions.js';
import { projectWith, typeCheck } from '../openapi/fixtures/projects.js';

const members = [Client, Endpoint, Object].flatMap(({ prototype }) =>
  Object.getOwnPropertyNames(prototype),
);

// Outside a string or a comment, `code!` would parse as a non-null assertion.
const fragments = fc.oneof(
  fc.constantFrom(
    ...['*/', "'", '"', '`', '\\', '\n', '\r', '\u2028', '${', '}', '*\u0000/', "'); "].map(
      (end) => `${end} (code!) `,
    ),
  ),
  fc.constantFrom(
    '../',
    '/',
    '..',
    '{',
    '{}',
    '$&',
    '\u202e',
    '\ud800',
    '@ts-expect-error',
    '7',
    'é',
    '商品',
    '😀',
    'İ',
    'ß',
    ' ',
  ),
  fc.constantFrom(
    'class',
    'default',
    'con',
    'index',
    'Record',
    'Blob',
    'Shop',
    'query',
    'then',
    'get',
    'static',
  ),
);
const awkward = fc.oneof(
  fc.array(fragments, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('')),
  fc.constantFrom(...members, 'client'),
);

/** A description with these texts wherever a description can have text. */
function descriptionWith([a = '', b = '', c = '', d = '']: string[]): object {
  const pointer = encodeURIComponent(a.replaceAll('\ud800', '').replaceAll('/', '~1'));
  const named = { $ref: `#/components/schemas/${pointer}` };
  const value = { type: 'string', enum: [a, b], default: c, description: d };
  const operation = {
    operationId: a,
    summary: b,
    description: c,
    tags: [d],
    externalDocs: { url: a },
    parameters: [
      inQuery(a, list(value), { explode: false, description: b }),
      { name: b, in: 'header', schema: value },
      { name: c, in: 'path', description: a },
    ],
  };
  const both = {
    get: { ...operation, ...answers(list(named)) },
    post: { ...operation, requestBody: content(object({ [d]: value }), b) },
  };
  return description(
    {
      [`/${a}`]: both,
      [`/${b}/{${c}}/${d}`]: both,
      [`/x/{${a}}/${a}/{${b}}/${c}`]: both,
      [`/x/{${a}}/${a}`]: both,
    },
    {
      info: { title: b, version: c, description: d },
      servers: [{ url: `http://127.0.0.1:1/${a}` }],
      components: {
        schemas: {
          [a.replaceAll('\ud800', '')]: object({ [b]: value, [c]: named }, { description: d }),
        },
        securitySchemes: {
          [a]: { type: 'apiKey', in: 'cookie', name: b, description: c },
          [`${b} `]: { type: 'apiKey', in: 'header', name: c },
          oauth: { type: 'oauth2', flows: { clientCredentials: { tokenUrl: d } } },
        },
      },
    },
  );
}

test('text from a description never becomes code or a path, and what is generated compiles', async () => {
  const samples = fc.sample(fc.array(awkward, { minLength: 4, maxLength: 4 }), {
    seed: 7,
    numRuns: 80,
  });
  const sdks = await Promise.all(samples.map((texts) => generate(descriptionWith(texts))));
  for (const { path, code } of sdks.flatMap(({ files }) => files)) {
    expect(path).toMatch(/^([\p{L}\p{M}\p{N}-]+\/)*[\p{L}\p{M}\p{N}-]+\.ts$/u);
    expect(code).not.toMatch(/[^\P{Cc}\n]|\p{Bidi_Control}/u);
    expect(JSON.stringify(parseSync(path, code).program)).not.toContain('"TSNonNullExpression"');
  }
  const folder = await projectWith(Object.fromEntries(sdks.map((sdk, n) => [`sdk${n}`, sdk])));
  expect(await typeCheck(folder)).toBe('');
});
