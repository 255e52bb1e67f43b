import { asLiteral } from './field.js';
import type { Field } from './field.js';
import type { Form } from './form.js';

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

/** The texts for a form's path variables, if a search holds a real URL or path of its operation. */
export function pathValuesIn(query: string, { callable, fields }: Form): [Field, string][] {
  const segmentsOf = (path: string): string[] => path.split(/[?#]/)[0]!.split('/').filter(Boolean);
  const template = segmentsOf(callable.operation.path);
  const typed = segmentsOf(query.split(/\s+/).find((word) => word.includes('/')) ?? '').slice(
    -template.length,
  );
  const variables = template.map((segment) => /^\{(\w+)\}$/.exec(segment)?.[1]);
  const fits = template.every(
    (segment, at) => typed[at] && (variables[at] ?? segment === typed[at]),
  );
  if (!fits || variables.every(Boolean)) return [];
  return variables.flatMap((variable, at) => {
    const field = variable && fields.find(({ model }) => model?.variable === variable);
    return field && !/^[{:$<*]/.test(typed[at]!) ? [[field, asLiteral(decoded(typed[at]!))]] : [];
  });
}
