import { objectOf } from '../../json.js';
import type { JsonObject } from '../../json.js';
import { isJson } from '../../operations/content.js';
import type { Operation } from '../../operations/operation.js';
import type { Spec } from '../../spec.js';
import { looseName } from '../../../usage/did-you-mean.js';
import { flatten, hasType } from '../types/schema-facts.js';

/** The list that an operation answers with. */
export interface Listing {
  item: unknown;
  /** The property that holds it, unless it is the body itself. */
  key?: string;
  /** The body's other properties. */
  others: JsonObject;
  /** Whether those only count or page the list, so that nothing is lost by enumerating it. */
  isPlain: boolean;
  hasLinkHeader: boolean;
}

const ABOUT_THE_LIST =
  /total|count$|^next|^prev|page|paging|pagination|cursor|more$|links?$|^(meta|metadata|limit|offset|size|first|last|self|href|url|object|kind|etag|ok|success|incompleteresults|searchtype)$/;

export function findList(spec: Spec, { method, successes }: Operation): Listing | undefined {
  const [success, ...rest] = successes.filter(({ content }) => content.length > 0);
  const schema = success?.content.find(isJson)?.schema;
  if (
    method !== 'GET' ||
    !success ||
    !schema ||
    rest.some(({ content }) => content.some((media) => media.schema))
  )
    return undefined;
  const hasLinkHeader = success.headers.includes('link');
  const body = flatten(spec, schema);
  if (hasType(spec, schema, 'array'))
    return { item: body.items, others: {}, isPlain: true, hasLinkHeader };
  const properties = objectOf(body.properties);
  const [key, ...moreLists] = Object.keys(properties).filter(
    (name) => hasType(spec, properties[name], 'array') && !/^_?links$/.test(name),
  );
  if (key === undefined || moreLists.length > 0) return undefined;
  const { [key]: list, ...others } = properties;
  const isPlain = Object.keys(others).every((name) => ABOUT_THE_LIST.test(looseName(name)));
  return { item: flatten(spec, list).items, key, others, isPlain, hasLinkHeader };
}
