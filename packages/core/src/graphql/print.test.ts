import fc from 'fast-check';
import { parse, print as printWithGraphQL, visit } from 'graphql';
import { expect, it } from 'vitest';
import { chooseOperation } from './document.js';

const join = (...parts: (fc.Arbitrary<string> | string)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((texts) => texts.join(' '));
const maybe = (part: fc.Arbitrary<string>) => fc.oneof(fc.constant(''), part);
const some = (part: fc.Arbitrary<string>, minLength = 1) =>
  fc.array(part, { minLength, maxLength: 3 }).map((texts) => texts.join(', '));

const name = fc.constantFrom('a', '_b1', 'query', 'mutation', 'fragment');
const text = fc.string({
  unit: fc.constantFrom('"', '\\', '\n', '\0', '#', '{', ')', ' ', 'é', '😀', '\u2028', 'query'),
});
const scalar = fc.oneof(
  fc.constantFrom(
    '0',
    '-1.5e3',
    '9007199254740993',
    'true',
    'null',
    'RED',
    '""',
    '"""\n  a \\""" }\n   b\\ """',
  ),
  text.map((value) => JSON.stringify(value)),
);
const nested = (leaf: fc.Arbitrary<string>) =>
  fc.oneof(leaf, join('[', some(leaf, 0), ']'), join('{', some(join(name, ':', leaf), 0), '}'));
const argumentsOf = (value: fc.Arbitrary<string>) =>
  maybe(join('(', some(join(name, ':', value)), ')'));
const directivesOf = (value: fc.Arbitrary<string>) =>
  maybe(some(join('@', name, argumentsOf(value))));

const constant = nested(nested(scalar));
const value = nested(fc.oneof(constant, join('$', name)));
const directives = directivesOf(value);
const field = join(maybe(join(name, ':')), name, argumentsOf(value), directives);
const selections = (depth: number): fc.Arbitrary<string> => {
  const kinds = [field, join('...', name, directives)];
  if (depth) {
    const inner = selections(depth - 1);
    kinds.push(join(field, inner), join('...', maybe(join('on', name)), directives, inner));
  }
  return join('{', some(fc.oneof(...kinds)), '}');
};
const variable = join(
  '$',
  name,
  ':',
  fc.constantFrom('A', 'A!', '[A]', '[[A!]!]!'),
  maybe(join('=', constant)),
  directivesOf(constant),
);
const head = join(
  fc.constantFrom('query', 'mutation', 'subscription'),
  maybe(name),
  maybe(join('(', some(variable), ')')),
  directives,
);
const fragment = (called: string) =>
  maybe(join('fragment', called, 'on', name, directives, selections(1)));
const documents = join(
  '# mutation M {\n',
  fragment('query'),
  maybe(head),
  selections(2),
  fragment('F'),
);

/** The same text for any two documents that mean the same. */
const meaningOf = (source: string) =>
  printWithGraphQL(visit(parse(source), { StringValue: (node) => ({ ...node, block: false }) }));

it("prints any parsed document so that graphql's parser reads it the same", () => {
  const property = fc.property(documents, (source) => {
    const printed = chooseOperation(parse(source, { noLocation: true }), undefined).text;
    expect(meaningOf(printed)).toBe(meaningOf(source));
  });
  fc.assert(property, { seed: 16, numRuns: 150 });
});

it("finds the same type and name of an operation as graphql's parser", () => {
  const property = fc.property(documents, (source) => {
    const operation = parse(source).definitions.find((node) => 'operation' in node)!;
    const expected = { type: operation.operation, name: operation.name?.value };
    expect(chooseOperation(source, undefined)).toMatchObject(expected);
    expect(chooseOperation(parse(source), undefined)).toMatchObject(expected);
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

it('prints a fragment once that a document holds twice', () => {
  const twice = parse('{ ...F } fragment F on A { a } fragment F on A { a }');
  expect(parse(chooseOperation(twice, undefined).text).definitions).toHaveLength(2);
});
