import { isCredential } from '../../http/mask.js';
import { appendQuery, filterQuery, queryPairs, splitQuery } from '../../http/url.js';
import type { CallPlan } from '../call.js';

/** A next link holds the call's own query already, but may lack what every request needs. */
export function followLink(
  plan: CallPlan,
  link: string,
  url: string,
  clientQuery: string[],
): string {
  const namesIn = (query: string): string[] => queryPairs(query).map(([name]) => name);
  const present = namesIn(splitQuery(link)[1]);
  const needed = [
    ...clientQuery,
    ...namesIn(plan.settings.base.query),
    ...Object.keys(plan.options?.query ?? {}),
  ];
  const missing = filterQuery(
    url,
    (name) =>
      !present.includes(name) && (needed.includes(name.split('[', 1)[0]!) || isCredential(name)),
  );
  return appendQuery(link, splitQuery(missing)[1]);
}
