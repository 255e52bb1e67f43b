import { objectOf } from '../../openapi/json.js';
import type { JsonObject } from '../../openapi/json.js';
import { isJson } from '../../openapi/operations/content.js';
import type { Operation } from '../../openapi/operations/operation.js';
import type { Spec } from '../../openapi/spec.js';
import { looseName } from '../../usage/did-you-mean.js';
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
  /total|count$|^next|^prev|page|paging|pagination|cursor|more$|links?$|^(meta|metadata|limit|offset|size|sort|first|last|self|href|url|object|kind|etag|ok|success|incompleteresults|searchtype)$/;

const USUAL_KEYS = ['items', 'data', 'results'];

export function findList(spec: Spec, operation: Operation): Listing | undefined {
  const { method, successes, parameters } = operation;
  const [success, ...rest] = successes.filter(({ content }) =>
    content.some((media) => media.schema),
  );
  const schema = success?.content.find(isJson)?.schema;
  if (method !== 'GET' || !success || !schema || rest.length > 0) return undefined;
  const hasLinkHeader =
    success.headers.includes('link') ||
    parameters.some(({ description = '' }) => /\blink`? header\b/i.test(description));
  const body = flatten(spec, schema);
  const choices = [body.oneOf ?? body.anyOf ?? schema].flat();
  if (choices.length > 0 && choices.every((choice) => hasType(spec, choice, 'array'))) {
    const item = { anyOf: choices.map((choice) => flatten(spec, choice).items) };
    return { item, others: {}, isPlain: true, hasLinkHeader };
  }
  const properties = objectOf(body.properties);
  const lists = Object.keys(properties).filter(
    (name) => hasType(spec, properties[name], 'array') && !/^_?links$/.test(name),
  );
  const key = lists.length === 1 ? lists[0] : USUAL_KEYS.find((name) => lists.includes(name));
  if (key === undefined) return undefined;
  const { [key]: list, ...others } = properties;
  const isPlain = Object.keys(others).every((name) => ABOUT_THE_LIST.test(looseName(name)));
  return { item: flatten(spec, list).items, key, others, isPlain, hasLinkHeader };
}

/** An object with nothing but a list in it may well be one thing, such as a profile with its tags. */
export function returnsList(spec: Spec, operation: Operation): boolean {
  const { isPlain = false, key, others = {} } = findList(spec, operation) ?? {};
  return (
    isPlain && (key === undefined || USUAL_KEYS.includes(key) || Object.keys(others).length > 0)
  );
}
