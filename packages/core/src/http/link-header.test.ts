import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseLinks } from './link-header.js';

const nextLink = (header: string) =>
  parseLinks(header).find(({ rel }) => rel.includes('next'))?.url;

const settings = { seed: 8288, numRuns: 2000 };
const textOf = (...pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
const space = fc.constantFrom('', ' ', ' \t');
const quote = (text: string) => `"${text.replace(/["\\]/g, '\\$&')}"`;

/** A parameter that is not `rel`, though it may look like one, or like another link. */
const decoy = fc.oneof(
  fc.constantFrom('crossorigin', 'rev=next', 'xrel=next', 'title=rel', "title*=UTF-8''next"),
  textOf(',', ';', '"', '\\', '<x>', ' ', 'rel=next', 'rel="next"').map(
    (text) => `title=${quote(text)}`,
  ),
);

const links = fc.array(
  fc.record({
    url: textOf('/a', '?', ',', ';', '=', '"', 'rel=next').map((text) => `/${text}`),
    relations: fc.array(
      fc.constantFrom('next', 'NEXT', 'prev', 'last', 'next-archive', 'https://example.com/next'),
      { maxLength: 3 },
    ),
    name: fc.constantFrom('rel', 'REL'),
    isQuoted: fc.boolean(),
    before: fc.array(decoy, { maxLength: 2 }),
    after: fc.array(fc.oneof(decoy, fc.constant('rel=next')), { maxLength: 2 }),
    gap: space,
  }),
  { maxLength: 5 },
);

it('finds the first link whose first rel holds next, however the header is written', () => {
  const property = fc.property(links, (list) => {
    const header = list.map(({ url, relations, name, isQuoted, before, after, gap }) => {
      const value = isQuoted || relations.length !== 1 ? quote(relations.join(' ')) : relations[0]!;
      return [`${gap}<${url}>`, ...before, `${name}${gap}=${gap}${value}`, ...after].join(
        `${gap};${gap}`,
      );
    });
    const next = list.find(({ relations }) =>
      relations.some((name) => name.toLowerCase() === 'next'),
    );
    expect(nextLink(header.join(','))).toBe(next?.url);
  });
  fc.assert(property, settings);
});

it('gives nothing, or text from between angle brackets, for any jumble', () => {
  const jumble = fc.string({
    unit: fc.constantFrom(
      '<',
      '>',
      '<a>',
      '"',
      '\\',
      ';',
      ',',
      '=',
      ' ',
      'rel',
      'next',
      ';rel=next',
    ),
  });
  const property = fc.property(jumble, (header) => {
    const link = nextLink(header);
    const targets = Array.from(header.matchAll(/(?=<([^>]*)>)/g), ([, target]) => target!.trim());
    expect([undefined, ...targets]).toContain(link);
  });
  fc.assert(property, settings);
});

it("gives each link's parameters, unquoted and decoded", () => {
  const header = `</a>; rel="Next last"; Results="false"; title="a \\"b\\""; hreflang=de; hreflang=fr; flag,
    </b>; title*=UTF-8'de'n%C3%A4chstes; title=plain; __proto__=x`;
  expect(parseLinks(header)).toEqual([
    {
      url: '/a',
      rel: ['next', 'last'],
      params: { results: 'false', title: 'a "b"', hreflang: 'de', flag: '' },
    },
    { url: '/b', rel: [], params: { title: 'nächstes', ['__proto__']: 'x' } },
  ]);
  expect([parseLinks(undefined), parseLinks(null)]).toEqual([[], []]);
});

// Quadratic work on this many pieces would take minutes.
it.each(['<', '<a>', '"', '\\"', ' ', 'a', 'a ', ';a=', ';a="', ';rel='])(
  'gets through 200,000 of %j',
  (piece) => {
    for (const start of ['', '<a>;b', '<a>;rel=', '<a>;rel="']) {
      expect(nextLink(`${start}${piece.repeat(2e5)}!`)).toBeUndefined();
    }
  },
);
