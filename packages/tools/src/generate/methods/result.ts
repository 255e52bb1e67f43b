import { isJson } from '../../openapi/operations/content.js';
import type { Media, Reply } from '../../openapi/operations/operation.js';
import { entry, quote } from '../code/literals.js';
import { flatten, hasType } from '../types/schema-facts.js';
import { simple, union, UNKNOWN } from '../types/type-code.js';
import type { TypeCode } from '../types/type-code.js';
import type { MethodContext, RequestPart } from './method-context.js';
import type { Paging } from './paging.js';

/** How a method executes, and what it adds to the request to get that answer. */
export interface Result extends RequestPart {
  /** Such as `execute<Gist>`. */
  call: string;
}

type Kind = 'json' | 'events' | 'lines' | 'text' | 'bytes';

const PREFERRED: Kind[] = ['json', 'events', 'lines', 'text', 'bytes'];

export function resultPart(context: MethodContext, paging: Paging | undefined): Result {
  const { operation, typeOf, named } = context;
  const chosen =
    operation.method === 'HEAD'
      ? []
      : operation.successes.map((success) => choose(context, success));
  const media = chosen.filter((found) => found !== undefined);
  const accepted = [...new Set(media.map(({ type }) => type))];
  const isUsual = accepted.every((type) => type === 'application/json' || type === '*/*');
  const headers = isUsual ? [] : [entry('accept', quote(accepted.join(', ')))];
  if (paging) {
    const item = named(typeOf(paging.item, 'response'), 'Item');
    return { call: `enumerate<${item}>`, headers };
  }
  const [kind, ...otherKinds] = new Set(media.map((found) => kindOf(context, found)));
  const only = otherKinds.length === 0 ? kind : undefined;
  if (only === 'events') return { call: 'executeStream', headers };
  if (only === 'lines') {
    const item = named(typeOf(media[0]?.schema, 'response'), 'Item');
    return { call: `executeStream<${item}>`, headers };
  }
  const isRaw = only === 'text' || only === 'bytes';
  const type = named(valueType(context, chosen), 'Response');
  return { call: `execute<${type}>`, headers, fields: isRaw ? [entry('read', quote(only))] : [] };
}

function choose(context: MethodContext, { content, status }: Reply): Media | undefined {
  const rank = (media: Media): number =>
    PREFERRED.indexOf(kindOf(context, media)) + (media.type === 'application/json' ? 0 : 0.5);
  return status === '204' ? undefined : content.toSorted((a, b) => rank(a) - rank(b))[0];
}

function kindOf({ types }: MethodContext, media: Media): Kind {
  const { format, type } = flatten(types.spec, media.schema);
  if (format === 'binary' || type === 'file') return 'bytes';
  if (media.type === 'text/event-stream') return 'events';
  if (/\/(x-)?(ndjson|jsonl(ines)?)$/.test(media.type)) return 'lines';
  if (isJson(media) || media.type === '*/*') return 'json';
  const isText =
    /^text\/|[/+](xml|yaml)$/.test(media.type) || hasType(types.spec, media.schema, 'string');
  return isText ? 'text' : 'bytes';
}

function valueType(context: MethodContext, chosen: (Media | undefined)[]): TypeCode {
  const { operation, types, typeOf, note } = context;
  if (chosen.every((media) => !media)) {
    // Only these statuses promise an empty body; elsewhere the description may just not say.
    const isEmpty =
      operation.successes.length > 0 &&
      operation.successes.every(({ status }) => /^20[1245]$/.test(status));
    return isEmpty || operation.method === 'HEAD' ? simple('void') : UNKNOWN;
  }
  return union(
    chosen.map((media) => {
      if (!media) return simple('undefined');
      const kind = kindOf(context, media);
      if (kind === 'json') return typeOf(media.schema, 'response');
      if (hasType(types.spec, media.schema, 'object'))
        note(
          'These responses are not read by their schemas, and come as text or bytes.',
          media.type,
        );
      return simple(kind === 'bytes' ? 'Uint8Array' : 'string');
    }),
  );
}
