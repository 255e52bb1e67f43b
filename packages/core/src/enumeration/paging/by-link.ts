import { refuseCursor } from '../cursor.js';
import { PagingError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import { nextLink } from '../../http/link-header.js';
import { encodeHeaderUrl, filterQuery, originOf, resolveUrl } from '../../http/url.js';
import { echoedCredentials } from './echoed-credentials.js';
import { pagedRun } from './paged-run.js';
import type { Pager } from './pager.js';
import type { PageSource, Paging, PagingOptions, Selector } from './paging.js';
import { askSize, checkPaging, select, selectItems } from './select.js';

/** The options of `byLink`. */
export interface LinkPagingOptions<Body = unknown> extends PagingOptions<Body> {
  /** Where the next page's URL is in the body. By default it is in the `Link` header. */
  next?: Selector<string | null | undefined, Body>;
}

function linkPager(
  options: LinkPagingOptions<never>,
  source: PageSource,
  isPaged: boolean,
): Pager<{ url?: string }> {
  /** The parameters that are left out of cursors. Each request gets them from the client anew. */
  const secret = new Set<string>();
  return {
    kind: 'link',
    maxPages: options.maxPages,
    first: () => ({}),
    // The first page's size lives on in every link, and so in cursors, whatever this run needs.
    fetch: ({ url }, wanted, signal) =>
      source.send(
        signal,
        (draft) => url || askSize(draft.query, options, isPaged ? Infinity : wanted),
        url,
      ),
    items: ({ response }) => selectItems(options.items, response),
    next(address, { request, response }) {
      const link = options.next
        ? select(options.next, response)
        : encodeHeaderUrl(nextLink(response.headers.get('link')) ?? '');
      if (!link) return undefined;
      const url = typeof link === 'string' && resolveUrl(link, response.url);
      if (!url) throw new PagingError(`the next link is ${describeValue(link)}, not an HTTP URL`);
      if (isPaged && request)
        for (const name of echoedCredentials(url, request, address.url)) secret.add(name);
      if (source.isTrusted(originOf(url))) return { url };
      throw new PagingError(`the next link leads to another origin, ${originOf(url)}`, {
        hint: 'If that is meant, add it to trustedOrigins.',
      });
    },
    key: ({ url }) => url,
    save: ({ url }) => ({ url: url ? filterQuery(url, (name) => !secret.has(name)) : null }),
    restore(saved) {
      if (saved.url === null) return {};
      const url = (typeof saved.url === 'string' && resolveUrl(saved.url)) || refuseCursor();
      return source.isTrusted(originOf(url))
        ? { url }
        : refuseCursor(`points at another origin, ${originOf(url)}`);
    },
  };
}

/** Paging that follows a link to each next page, until there is none. */
export function byLink<Body = unknown>(options: LinkPagingOptions<Body> = {}): Paging {
  checkPaging('byLink', options);
  return {
    kind: 'link',
    open: (source, demand) => pagedRun(linkPager(options, source, demand.paged), demand, source),
  };
}
