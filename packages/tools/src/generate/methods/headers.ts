import { plainType } from '../types/plain-type.js';
import { objectType, parameterProperty } from '../types/property.js';
import { simple } from '../types/type-code.js';
import type { MethodContext, RequestPart } from './method-context.js';

/** OpenAPI says to ignore the first three as parameters, and the transport sets the others. */
const SET_ELSEWHERE = /^(accept|content-type|authorization|content-length|host)$/i;

export function headersPart({ operation, types, note, named }: MethodContext): RequestPart {
  const parameters = operation.parameters.filter(
    ({ name, in: place }) => place === 'header' && !SET_ELSEWHERE.test(name),
  );
  if (parameters.length === 0) return {};
  const members = parameters.map((parameter) => {
    const type = plainType(types, parameter.schema);
    if (!type)
      note('These headers hold a list or an object, and are taken as text.', parameter.name);
    return parameterProperty(types.spec, parameter, type ?? simple('string'));
  });
  const required = parameters.some((parameter) => parameter.required);
  return {
    argument: { name: 'headers', type: named(objectType(members), 'Headers'), required },
    headers: ['...headers'],
  };
}
