import { listOf, textOf } from '../json.js';
import type { JsonObject } from '../json.js';
import { resolve } from '../spec.js';
import type { Spec } from '../spec.js';
import { contentOf, isJson } from './content.js';
import type { Parameter } from './operation.js';
import type { PathOperation } from './path-operations.js';

const SWAGGER_STYLES = new Map<unknown, string>([
  ['ssv', 'spaceDelimited'],
  ['tsv', 'tabDelimited'],
  ['pipes', 'pipeDelimited'],
]);

/** The path's parameters and the operation's, which replace those of the same name. */
export function declaredParameters(
  spec: Spec,
  { pathItem, operation }: PathOperation,
): JsonObject[] {
  const parameters = new Map<string, JsonObject>();
  for (const value of [...listOf(pathItem.parameters), ...listOf(operation.parameters)]) {
    const parameter = resolve(spec, value);
    const name = textOf(parameter.name);
    const place = textOf(parameter.in);
    if (name === undefined) continue;
    parameters.set(`${place} ${place === 'header' ? name.toLowerCase() : name}`, parameter);
  }
  return [...parameters.values()];
}

export function parameterOf(declared: JsonObject, swagger: boolean): Parameter {
  const place = textOf(declared.in)?.trim().toLowerCase() ?? 'unknown';
  const [media] = contentOf(declared);
  const usual = place === 'query' || place === 'cookie' ? 'form' : 'simple';
  const style = textOf(declared.style) ?? SWAGGER_STYLES.get(declared.collectionFormat) ?? usual;
  const explode = swagger
    ? declared.collectionFormat === 'multi'
    : (declared.explode ?? style === 'form');
  return {
    name: textOf(declared.name) ?? '',
    in: place,
    required: declared.required === true,
    deprecated: declared.deprecated === true,
    description: textOf(declared.description),
    // Swagger writes the schema's keys on the parameter itself.
    schema: declared.schema ?? media?.schema ?? (declared.type ? declared : { type: 'string' }),
    style: media && isJson(media) ? 'json' : style,
    explode: explode === true,
    multiSegment:
      declared['x-multi-segment'] === true || declared['x-ms-skip-url-encoding'] === true,
  };
}
