import type { Parameter } from '../../openapi/operations/operation.js';
import { access, entry, objectLiteral, quote } from '../code/literals.js';
import { objectType, parameterProperty } from '../types/property.js';
import { flatten, hasType } from '../types/schema-facts.js';
import { arrayOf, is, simple, UNKNOWN } from '../types/type-code.js';
import type { TypeCode } from '../types/type-code.js';
import type { MethodContext, RequestPart } from './method-context.js';

const SEPARATORS = new Map([
  ['form', ','],
  ['spaceDelimited', ' '],
  ['pipeDelimited', '|'],
  ['tabDelimited', '\t'],
]);

/** The query of a method, without the parameters that its paging manages. */
export function queryPart(context: MethodContext, managed: Parameter[]): RequestPart {
  const { operation, types } = context;
  const fixed = [...new URLSearchParams(operation.fixedQuery)].filter(
    ([name, value]) => !/[{}]/.test(name + value),
  );
  const wanted = operation.parameters.filter(
    (parameter) =>
      parameter.in === 'query' &&
      !managed.includes(parameter) &&
      !fixed.some(([name]) => name === parameter.name),
  );
  // Every object has these, so no caller could leave them out.
  const clashing = wanted.filter(({ name, required }) => !required && name in Object.prototype);
  for (const { name } of clashing) {
    context.note('These query parameters are left out: send them through with({ query }).', name);
  }
  const parameters = wanted.filter((parameter) => !clashing.includes(parameter));
  const constants = fixed.map(([name, value]) => entry(name, quote(value)));
  if (parameters.length === 0)
    return { fields: fixed.length > 0 ? [`query: ${objectLiteral(constants)}`] : [] };

  const styled = parameters.map((parameter) => ({ parameter, ...style(context, parameter) }));
  const members = styled.map(({ parameter, type }) =>
    parameterProperty(types.spec, parameter, type),
  );
  const changes = styled.flatMap(({ entries = [] }) => entries);
  const entries = [...constants, '...query', ...changes];
  return {
    argument: {
      name: 'query',
      type: context.named(objectType(members), 'Query'),
      required: parameters.some((parameter) => parameter.required),
      isRead: changes.length > 0,
    },
    fields: [entries.length > 1 ? `query: ${objectLiteral(entries)}` : 'query'],
  };
}

/** The core repeats a list and puts an object's keys in brackets. Other styles are written out. */
function style(
  context: MethodContext,
  parameter: Parameter,
): { type: TypeCode; entries?: string[] } {
  const { spec } = context.types;
  const { name, schema, required, explode } = parameter;
  const value = access('query', name);
  const type = context.typeOf(schema, 'parameter');
  const separator = SEPARATORS.get(parameter.style);
  if (parameter.style === 'json')
    return { type, entries: [entry(name, `JSON.stringify(${value})`)] };
  if (separator === undefined) return { type };
  const { items } = flatten(spec, schema);
  if (hasType(spec, schema, 'array') && !explode) {
    if (hasType(spec, items, 'object') || hasType(spec, items, 'array')) {
      context.note(
        'These lists of objects have no standard form in a query, and are sent with brackets.',
        name,
      );
      return { type };
    }
    // Typed from its items, so that it is a list however loosely the rest is described.
    const item = context.typeOf(items, 'request');
    const list = arrayOf(is(item, UNKNOWN) ? simple('string') : item);
    return {
      type: list,
      entries: [entry(name, `${value}${required ? '' : '?'}.join(${quote(separator)})`)],
    };
  }
  if (!hasType(spec, schema, 'object')) return { type };
  if (explode) return { type, entries: [entry(name, 'undefined'), `...${value}`] };
  const joined = `Object.entries(${value}).flat().join(${quote(separator)})`;
  return { type, entries: [entry(name, `${value} && ${joined}`)] };
}
