import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isJsonType, isTextType, parseContentType } from './content-type.js';

const settings = { seed: 9110, numRuns: 2000 };
const textOf = (...pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces) });
const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** A parameter that is not `charset`, though it may look like one. */
const decoy = fc.oneof(
  fc.constantFrom('', 'flag', 'xcharset=no', 'a=charset', 'a=charset=no'),
  textOf(';', ',', '"', '\\', ' ', ';charset=no').map((text) => `title=${quote(text)}`),
);

test('finds the type and the first charset, however the header is written', () => {
  const parts = fc.record({
    type: fc.mixedCase(
      fc.constantFrom('application/json', 'text/html', 'application/vnd.a.v2+json'),
    ),
    name: fc.mixedCase(fc.constant('charset')),
    charset: fc.option(fc.mixedCase(fc.constantFrom('utf-8', 'shift_jis')), { nil: undefined }),
    isQuoted: fc.boolean(),
    decoys: fc.array(decoy, { maxLength: 3 }),
    gap: fc.constantFrom('', ' ', ' \t'),
  });
  const property = fc.property(parts, ({ type, name, charset, isQuoted, decoys, gap }) => {
    const own = charset ? [`${name}=${isQuoted ? quote(charset) : charset}`, 'charset=later'] : [];
    expect(parseContentType([type, ...decoys, ...own].join(`${gap};${gap}`))).toEqual({
      type: type.toLowerCase(),
      charset: charset?.toLowerCase(),
    });
  });
  fc.assert(property, settings);
});

test('gives only text of the header, for any jumble', () => {
  const jumble = textOf(';', ',', '"', '\\', '=', ' ', 'A/b', ';charset=', 'charset');
  const property = fc.property(jumble, (header) => {
    const { type, charset = '' } = parseContentType(header);
    expect(type).not.toMatch(/[;,A]|^ | $/);
    expect(header.toLowerCase()).toContain(type);
    expect(header.toLowerCase()).toContain(charset);
  });
  fc.assert(property, settings);
});

// Quadratic work on a million pieces would take many minutes.
test.each([';', ' ', 'a', '; ', ';a ', ';a="', ';a=', '\\"', '+jso', '-xm'])(
  'gets through a million of %j',
  (piece) => {
    for (const start of ['a/b', 'a/b;', 'a/b;c', 'a/b;c=', 'a/b;c="']) {
      const { type, charset } = parseContentType(`${start}${piece.repeat(1e6)}!`);
      expect([type.slice(0, 3), charset, isJsonType(type), isTextType(type)]).toEqual([
        'a/b',
        undefined,
        false,
        false,
      ]);
    }
  },
);
