import { refuseCursor } from '../cursor.js';
import { PagingError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import { parseJson } from '../../http/json/parse.js';
import { stringifyJson } from '../../http/json/stringify.js';
import type { EthelResponse } from '../../http/messages.js';
import { scalarText } from '../../http/path/scalar.js';
import type { RequestDraft } from '../../call/request/draft.js';
import { fingerprint } from './loop-guard.js';
import type { Pager, Saved } from './pager.js';
import type { PageSource, PagingOptions } from './paging.js';
import { askSize } from './place.js';
import type { Place } from './place.js';
import { saysNo } from './select.js';

/** The three questions of a paging in which each page names the next by a token. */
export interface TokenScheme {
  kind: string;
  param: string;
  /** Whether a token may be any JSON value. Otherwise it is sent as text. */
  takesJson?: boolean;
  repeated?: 'error' | 'end' | 'continue' | undefined;
  place(draft: RequestDraft): Place;
  items(response: EthelResponse): readonly unknown[];
  following(response: EthelResponse): { token: unknown; hasMore: unknown };
}

interface Address {
  /** The token as JSON, since it may be part of an item that the reader changes. */
  json: string;
  /**
   * Where a token may come twice, a loop shows only in the fingerprint of the page that gave it.
   */
  print?: string | undefined;
}

const START = 'null';

/** The token as JSON, if it is one. An empty list or object would start the run again. */
function writeToken(token: unknown, takesJson: boolean | undefined): string | undefined {
  const value = takesJson || token === false ? token : scalarText(token);
  const json = stringifyJson(value ?? null);
  return /^(null|false|""|\[\]|\{\})$/.test(json) ? undefined : json;
}

function readSaved({ token, json }: Saved): string {
  if (token === null || (token && typeof token === 'string')) return JSON.stringify(token);
  try {
    if (typeof json === 'string') return stringifyJson(parseJson(json));
  } catch {
    // This is reported below, like any other damaged cursor.
  }
  return refuseCursor();
}

export function tokenPager(
  scheme: TokenScheme,
  options: PagingOptions<never>,
  source: PageSource,
): Pager<Address> {
  const { repeated = 'error' } = scheme;
  return {
    kind: scheme.kind,
    maxPages: options.maxPages,
    first: () => ({ json: START }),
    fetch: ({ json }, wanted, signal) =>
      source.send(
        signal,
        (draft) => {
          const place = scheme.place(draft);
          if (json !== START) place.set(scheme.param, parseJson(json));
          askSize(place, options, wanted);
        },
        // A server that tracks the position would answer a retry with the page after the lost one.
        { idempotent: repeated === 'continue' && json !== START ? false : undefined },
      ),
    items: ({ response }) => scheme.items(response),
    next(address, { response }, items) {
      const { token, hasMore } = scheme.following(response);
      if (saysNo(hasMore) || (repeated === 'continue' && !items.length && !hasMore))
        return undefined;
      const json = writeToken(token, scheme.takesJson);
      if (!json) {
        if (!hasMore && (!token || scheme.takesJson)) return undefined;
        throw new PagingError(
          `the server says there is more, but the next cursor is ${describeValue(token)}`,
        );
      }
      if (repeated === 'error') return { json };
      const print = fingerprint(items);
      // Getting the same items again does not mean the end: the server may be ignoring the cursor.
      const isNew = !items.length || print !== address.print;
      const isEnd = repeated === 'end' && json === address.json && isNew && !hasMore;
      return isEnd ? undefined : { json, print };
    },
    key: ({ json, print = '' }) => json + print,
    // As text, a token keeps the digits of its large integers wherever the cursor is stored.
    save: ({ json }) => (/^["n]/.test(json) ? { token: parseJson(json) } : { json }),
    restore: (saved) => ({ json: readSaved(saved) }),
  };
}
