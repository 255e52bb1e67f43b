import { looseName } from '../../usage/did-you-mean.js';
import { objectOf } from '../../openapi/json.js';
import type { JsonObject } from '../../openapi/json.js';
import type { Operation, Parameter } from '../../openapi/operations/operation.js';
import type { Spec } from '../../openapi/spec.js';
import { flatten, hasType } from '../types/schema-facts.js';
import type { Listing } from './listing.js';

// These match names without their case and separators.
const PAGE = /^page(number|num|no|index|\[number\])?$/;
const OFFSET = /^(offset|\$?skip|page\[offset\])$/;
const CURSOR =
  /^(cursor|(next|page|nextpage|continuation|pagination|start)(token|cursor)|page\[cursor\])$/;
const NEXT_CURSOR = /^(next(page)?(token|cursor)|(continuation|pagination)token|endcursor)$/;
const NEXT_URL = /^next(page)?(url|uri|link|href)$/;
const ENVELOPE = /^(\w*meta(data)?|links|paging|pagination|pageinfo)$/;

export interface Strategy {
  name: string;
  options: Record<string, string | number | undefined>;
  parameter?: Parameter;
}

export function queryParameter({ parameters }: Operation, name: RegExp): Parameter | undefined {
  return parameters.find(
    (parameter) => parameter.in === 'query' && name.test(looseName(parameter.name)),
  );
}

export function looksPaged(operation: Operation, hasList: boolean): boolean {
  const signs = [PAGE, OFFSET, CURSOR, ...(hasList ? [/^(starting)?after$/] : [])];
  return signs.some((name) => queryParameter(operation, name));
}

export function chooseStrategy(
  spec: Spec,
  operation: Operation,
  listing: Listing,
): Strategy | undefined {
  const query = (name: RegExp): Parameter | undefined => queryParameter(operation, name);
  const field = (
    matches: (name: string, schema: JsonObject, envelope?: string) => boolean,
  ): string | undefined => findField(spec, listing.others, matches);
  const numeric = (name: RegExp): Parameter | undefined =>
    [query(name)].find(
      (parameter) =>
        hasType(spec, parameter?.schema, 'integer') || hasType(spec, parameter?.schema, 'number'),
    );
  const [page, offset, cursor] = [numeric(PAGE), numeric(OFFSET), query(CURSOR)];
  const parameter = [page, offset, cursor].find((candidate) => candidate?.required === false);
  if (listing.hasLinkHeader) return { name: 'byLink', options: {}, parameter };

  const nextUrl = field(
    (name, schema, envelope) =>
      hasType(spec, schema, 'string') &&
      (NEXT_URL.test(name) ||
        (name === 'next' && (envelope === 'links' || /^ur[il]/.test(String(schema.format))))),
  );
  if (nextUrl) return { name: 'byLink', options: { next: nextUrl }, parameter };

  if (cursor) {
    const next = field((name) => NEXT_CURSOR.test(name));
    const hasMore = field((name) => /^has(more|next(page)?)$/.test(name));
    return next === undefined
      ? undefined
      : { name: 'byCursor', options: { param: cursor.name, next, hasMore }, parameter: cursor };
  }
  // A bare `total` may count pages, and `count` one page's items.
  const total = field((name) => /^total(count|items|results|elements|records)$/.test(name));
  const unless = (usual: string, { name }: Parameter): string | undefined =>
    name === usual ? undefined : name;
  if (page) {
    const { default: fallback, minimum } = flatten(spec, page.schema);
    const fromZero =
      (fallback ?? minimum) === 0 || /\b(zero|0)[- ](based|indexed)/i.test(page.description ?? '');
    return {
      name: 'byPage',
      options: { param: unless('page', page), first: fromZero ? 0 : undefined, total },
      parameter: page,
    };
  }
  return (
    offset && {
      name: 'byOffset',
      options: { param: unless('offset', offset), total },
      parameter: offset,
    }
  );
}

/** The dotted path of a property of the body, or of an object in it such as `meta`. */
function findField(
  spec: Spec,
  properties: JsonObject,
  matches: (name: string, schema: JsonObject, envelope?: string) => boolean,
): string | undefined {
  for (const [name, value] of Object.entries(properties)) {
    const schema = flatten(spec, value);
    if (matches(looseName(name), schema)) return name;
    if (!ENVELOPE.test(looseName(name))) continue;
    for (const [inner, innerValue] of Object.entries(objectOf(schema.properties))) {
      if (matches(looseName(inner), flatten(spec, innerValue), looseName(name)))
        return `${name}.${inner}`;
    }
  }
  return undefined;
}
