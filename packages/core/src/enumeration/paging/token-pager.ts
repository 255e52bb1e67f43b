import { refuseCursor } from '../cursor.js';
import { PagingError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import type { EthelResponse } from '../../http/messages.js';
import { scalarText } from '../../http/path/scalar.js';
import type { RequestDraft } from '../../call/request/draft.js';
import type { Pager } from './pager.js';
import type { PageSource, PagingOptions } from './paging.js';
import { askSize } from './select.js';

/** The three questions of a paging in which each page names the next by a token. */
export interface TokenScheme {
  kind: string;
  param: string;
  /** The record that takes the token and the size. */
  parameters(draft: RequestDraft): Record<string, unknown>;
  items(response: EthelResponse): readonly unknown[];
  following(response: EthelResponse): { token: unknown; hasMore: unknown };
}

export function tokenPager(
  scheme: TokenScheme,
  options: PagingOptions<never>,
  source: PageSource,
): Pager<{ token: string | null }> {
  return {
    kind: scheme.kind,
    maxPages: options.maxPages,
    first: () => ({ token: null }),
    fetch: ({ token }, wanted, signal) =>
      source.send(signal, (draft) => {
        const parameters = scheme.parameters(draft);
        if (token !== null) parameters[scheme.param] = token;
        askSize(parameters, options, wanted);
      }),
    items: ({ response }) => scheme.items(response),
    next(_address, { response }) {
      const { token, hasMore } = scheme.following(response);
      if (hasMore === false || hasMore === 0 || hasMore === 'false') return undefined;
      const text = token === false ? undefined : scalarText(token);
      if (text) return { token: text };
      if (!hasMore && !token) return undefined;
      throw new PagingError(
        `the server says there is more, but the next cursor is ${describeValue(token)}`,
      );
    },
    key: ({ token }) => token,
    save: ({ token }) => ({ token }),
    restore: ({ token }) =>
      token === null || (token && typeof token === 'string')
        ? { token: token as string | null }
        : refuseCursor(),
  };
}
