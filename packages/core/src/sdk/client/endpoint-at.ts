import { derive } from '../endpoint/derive.js';
import { PathEndpoint } from '../endpoint/endpoint.js';
import type { Endpoint } from '../endpoint/endpoint.js';
import { lineageOf } from '../endpoint/lineage.js';
import type { Derivable } from '../endpoint/lineage.js';
import { RequestError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import { optionsOf } from '../../scope/lost.js';
import { filterQuery, originOf, resolveUrl, splitQuery } from '../../http/url.js';
import { isUrl } from '../../http/path/template.js';
import type { AnyClass } from '../registry/declarations.js';
import { classAt } from '../registry/reachable.js';

/** `endpointAt()` itself. The path is data, often a URL from a response, and never a template. */
export function endpointAt(client: Derivable, given: string): Endpoint {
  if (typeof given !== 'string') {
    throw new RequestError(`endpointAt() takes a path or a URL, but got ${describeValue(given)}.`);
  }
  const base = optionsOf(client)?.overrides.base ?? lineageOf(client).settings.base;
  let path = given.split('#', 1)[0]!.replace(/[{}]/g, encodeURIComponent);
  const url = isUrl(path) ? resolveUrl(path, base.root) : undefined;
  if (url && originOf(url) === base.origin) {
    // The base URL's query is added again.
    const own = new URLSearchParams(base.query);
    path = filterQuery(url, (name) => !own.has(name));
    if (path.startsWith(`${base.prefix}/`)) path = path.slice(base.prefix.length);
  }
  const [start, query] = splitQuery(path);
  const found = classAt(client.constructor as AnyClass, start);
  if (!found) return derive(client, PathEndpoint, path) as Endpoint;
  const endpoint = derive(
    client,
    PathEndpoint,
    found.Class as new () => object,
    found.params,
  ) as Endpoint;
  return query ? endpoint.with({ query: new URLSearchParams(query) }) : endpoint;
}
