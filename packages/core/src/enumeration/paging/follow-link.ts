import type { CallPlan } from '../../call/call.js';
import { namesIn, withoutIndex } from '../../call/request/server-url.js';
import { isCredential } from '../../http/mask.js';
import { appendQuery, filterQuery, splitQuery } from '../../http/url.js';

/** A next link holds the call's own query already, but may lack what every request needs. */
export function followLink(link: string, isExact: boolean | undefined): CallPlan['link'] {
  return (url, { settings, options }, clientQuery) => {
    const present = namesIn(splitQuery(link)[1]);
    const shared = isExact
      ? []
      : [
          ...namesIn(settings.base.query),
          ...Object.keys({ ...clientQuery, ...options?.query }).map(withoutIndex),
        ];
    const isNeeded = (name: string): boolean =>
      shared.includes(withoutIndex(name)) ||
      shared.includes(name.split('[', 1)[0]!) ||
      isCredential(name);
    const missing = filterQuery(
      url,
      (name) => !present.includes(withoutIndex(name)) && isNeeded(name),
    );
    return appendQuery(link, splitQuery(missing)[1]);
  };
}
