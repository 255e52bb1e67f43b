import { objectOf, textOf, textsOf } from '../json.js';
import type { JsonObject } from '../json.js';
import { isSwagger, resolve } from '../spec.js';
import type { Spec } from '../spec.js';
import type { Media, RequestBody, Success } from './operation.js';

export const FORM = 'application/x-www-form-urlencoded';
export const MULTIPART = 'multipart/form-data';

export function isJson({ type }: Media): boolean {
  return /[/+]json$/.test(type);
}

function media(type: string, schema: unknown, styled: boolean = false): Media {
  return { type: type.replace(/;.*/s, '').trim().toLowerCase(), schema, styled };
}

export function contentOf(holder: JsonObject): Media[] {
  return Object.entries(objectOf(holder.content)).map(([type, value]) => {
    const { schema, encoding } = objectOf(value);
    const styled = Object.values(objectOf(encoding))
      .map(objectOf)
      .some(
        ({ style = 'form', explode = true }) =>
          style !== 'deepObject' && (style !== 'form' || !explode),
      );
    return media(type, schema, styled);
  });
}

function swaggerTypes(spec: Spec, operation: JsonObject, key: 'consumes' | 'produces'): string[] {
  const types = textsOf(operation[key] ?? spec.document[key]);
  return types.length > 0 ? types : ['application/json'];
}

export function bodyOf(
  spec: Spec,
  operation: JsonObject,
  parameters: JsonObject[],
): RequestBody | undefined {
  const consumes = swaggerTypes(spec, operation, 'consumes');
  const fields = parameters.filter((parameter) => parameter.in === 'formData');
  if (fields.length > 0) return swaggerForm(fields, consumes);
  const parameter = parameters.find((candidate) => candidate.in === 'body');
  const body = parameter ?? resolve(spec, operation.requestBody);
  const content = parameter ? consumes.map((type) => media(type, body.schema)) : contentOf(body);
  if (content.length === 0) return undefined;
  return { required: body.required === true, description: textOf(body.description), content };
}

function swaggerForm(fields: JsonObject[], consumes: string[]): RequestBody {
  const required = fields.filter((field) => field.required === true).map((field) => field.name);
  const properties = Object.fromEntries(fields.map((field) => [String(field.name), field]));
  const multipart =
    fields.some((field) => field.type === 'file') ||
    (consumes.includes(MULTIPART) && !consumes.includes(FORM));
  const styled = fields.some(
    (field) => field.type === 'array' && field.collectionFormat !== 'multi',
  );
  return {
    required: required.length > 0,
    content: [
      media(multipart ? MULTIPART : FORM, { type: 'object', required, properties }, styled),
    ],
  };
}

export function successesOf(spec: Spec, operation: JsonObject): Success[] {
  const responses = Object.entries(objectOf(operation.responses));
  const successes = responses.filter(([status]) => status.startsWith('2'));
  const chosen =
    successes.length > 0 ? successes : responses.filter(([status]) => status === 'default');
  return chosen.map(([status, value]) => {
    const response = resolve(spec, value);
    const produces = response.schema === undefined ? [] : swaggerTypes(spec, operation, 'produces');
    return {
      status,
      content: isSwagger(spec)
        ? produces.map((type) => media(type, response.schema))
        : contentOf(response),
      headers: Object.keys(objectOf(response.headers)).map((name) => name.toLowerCase()),
    };
  });
}
