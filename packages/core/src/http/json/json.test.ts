import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseJson } from './parse.js';
import { stringifyJson } from './stringify.js';

const settings = { seed: 53, numRuns: 2000 };
const LARGE = '9007199254740993';

const integer = fc
  .oneof(
    fc.bigInt(),
    fc.bigInt(-(10n ** 18n), 10n ** 18n),
    fc
      .tuple(fc.constantFrom(1n, -1n), fc.bigInt(-3n, 3n))
      .map(([sign, by]) => sign * (2n ** 53n + by)),
  )
  .map((value) => (Number.isSafeInteger(Number(value)) ? Number(value) : value));
/** Text that looks like large integers, and like the end of a string. */
const text = fc.string({
  unit: fc.constantFrom(LARGE, '"', '\\', ':', ',', '[', ' ', '-', '\n', '\u0001', 'ethel'),
});
const fraction = fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0);
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof(
    { maxDepth: 3 },
    fc.oneof(integer, text, fraction, fc.constantFrom(null, true, 1.2345678901234567e300)),
    fc.array(tie('tree'), { maxLength: 4 }),
    fc.dictionary(text, tie('tree'), { maxKeys: 4, noNullPrototype: true }),
  ),
}));

test('any value comes back as it was written, at any alignment', () => {
  const property = fc.property(tree, fc.nat(16), fc.nat(2), (value, padding, indent) => {
    expect(parseJson(' '.repeat(padding) + stringifyJson(value, indent))).toEqual(value);
  });
  fc.assert(property, settings);
});

test("'string' gives the digits, and 'number' what JSON.parse gives", () => {
  const property = fc.property(tree, (value) => {
    const written = stringifyJson(value);
    const quoted = JSON.stringify(value, (_key, item) =>
      typeof item === 'bigint' ? `${item}` : item,
    );
    expect(parseJson(written, 'string')).toEqual(JSON.parse(quoted));
    expect(parseJson(written, 'number')).toEqual(JSON.parse(written));
  });
  fc.assert(property, settings);
});

test('accepts just what JSON.parse accepts', () => {
  const jumble = fc.string({
    unit: fc.constantFrom(LARGE, '0', '-', '.', 'e', '"', '\\', '[', ']', '{', '}', ':', ','),
    maxLength: 6,
  });
  const accepts = (parse: (text: string) => unknown, source: string) => {
    try {
      return parse(source) !== undefined;
    } catch {
      return false;
    }
  };
  fc.assert(
    fc.property(jumble, (source) => accepts(parseJson, source) === accepts(JSON.parse, source)),
    settings,
  );
});

test.each([`${LARGE}.0`, `${LARGE}e0`, `0.${LARGE}`, `1e-${LARGE}`])(
  '%s is no integer',
  (source) => {
    expect(parseJson(`[${source},${LARGE}]`)).toEqual([Number(source), BigInt(LARGE)]);
  },
);

test('a key named __proto__ stays a key', () => {
  expect(Object.entries(parseJson(`{"__proto__":${LARGE}}`)!)).toEqual([
    ['__proto__', BigInt(LARGE)],
  ]);
});

// Quadratic work on inputs of this size would take many minutes.
test.each(['1111', '\\\\', '""', '123456789012345 ', `x${LARGE}`, '-1e'])(
  'gets through a string of 300,000 of %j',
  (piece) => {
    const long = piece.repeat(3e5);
    const [string, number] = parseJson(`[${JSON.stringify(long)},${LARGE}]`) as unknown[];
    expect([string === long, number]).toEqual([true, BigInt(LARGE)]);
  },
);

test('gets through 200,000 large integers, both ways', () => {
  const source = `[${Array(2e5).fill(LARGE).join()}]`;
  expect(stringifyJson(parseJson(source)) === source).toBe(true);
});

test('an integer of more than 10,000 digits stays text', () => {
  expect(parseJson('9'.repeat(10_000))).toBe(10n ** 10_000n - 1n);
  for (const digits of ['9'.repeat(10_001), '9'.repeat(1e7)])
    expect(parseJson(digits) === digits).toBe(true);
});
