import { FORM, isJson } from '../../openapi/operations/content.js';
import type { Media } from '../../openapi/operations/operation.js';
import { entry, quote } from '../code/literals.js';
import { flatten, hasType } from '../types/schema-facts.js';
import { ANY_OBJECT, withoutNull } from '../types/type-code.js';
import type { MethodContext, RequestPart } from './method-context.js';

type Kind = 'json' | 'multipart' | 'form' | 'body';

const PREFERRED: Kind[] = ['json', 'multipart', 'form', 'body'];

export function bodyPart(context: MethodContext): RequestPart {
  const { operation, note } = context;
  const { body, method } = operation;
  if (!body) return {};
  if (method === 'GET' || method === 'HEAD') {
    note('A body on a GET or HEAD request is left out.');
    return {};
  }
  const rank = (media: Media): number =>
    PREFERRED.indexOf(kindOf(context, media)) + (media.type === 'application/json' ? 0 : 0.5);
  const [media] = body.content.toSorted((a, b) => rank(a) - rank(b));
  if (!media) return {};
  const kind = kindOf(context, media);
  if (media.encoding.size > 0)
    note('The styles of these forms are not applied: a list repeats its field.');
  const isUsual =
    media.type.includes('*') ||
    [FORM, 'application/json', 'multipart/form-data', 'application/octet-stream'].includes(
      media.type,
    );
  return {
    argument: {
      name: 'body',
      type: bodyType(context, media, kind),
      required: body.required,
      description: body.description,
    },
    fields: [entry(kind, 'body')],
    headers: isUsual ? [] : [entry('content-type', quote(media.type))],
  };
}

function kindOf({ types }: MethodContext, media: Media): Kind {
  if (media.type === FORM) return 'form';
  if (media.type.startsWith('multipart/')) return 'multipart';
  const isData =
    hasType(types.spec, media.schema, 'object') || hasType(types.spec, media.schema, 'array');
  const isFile = flatten(types.spec, media.schema).format === 'binary';
  return (isJson(media) && !isFile) || (media.type === '*/*' && isData) ? 'json' : 'body';
}

function bodyType(context: MethodContext, media: Media, kind: Kind): string {
  const { types, note, typeOf, named } = context;
  // A parameter that can hold nothing would make the method impossible to decorate.
  if (kind === 'json') return named(withoutNull(typeOf(media.schema || {}, 'request')), 'Body');
  if (kind === 'body') {
    if (hasType(types.spec, media.schema, 'object'))
      note('These bodies are not built from their schemas: pass the text.', media.type);
    return /^text\/|[/+]xml$/.test(media.type) ? 'string' : 'Blob | Uint8Array | string';
  }
  const { oneOf, anyOf } = flatten(types.spec, media.schema);
  const choices = [oneOf ?? anyOf ?? media.schema].flat();
  const hasFields = choices.every((choice) => hasType(types.spec, choice, 'object'));
  return named(hasFields ? withoutNull(typeOf(media.schema, 'request')) : ANY_OBJECT, 'Body');
}
