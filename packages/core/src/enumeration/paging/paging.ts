import type { Demand, Run } from '../run.js';
import type { Whereabouts } from '../../http/errors/locate.js';
import type { EthelResponse } from '../../http/messages.js';
import type { CallPlan } from '../../call/call.js';
import type { RequestDraft } from '../../call/request/draft.js';
import type { Returns } from '../../call/response/returns.js';

/** How an API hands out a collection in pages. Made by `byLink()` and its siblings. */
export interface Paging {
  readonly kind: 'link' | 'page' | 'offset' | 'cursor' | 'connection';
  /**
   * As they were given, for `ethel check`.
   * @internal
   */
  readonly options: object;
  /** @internal */
  open(source: PageSource, demand: Demand): Run;
}

/** A dotted path into the body, or a function of the response. */
export type Selector<Value, Body = unknown> = string | ((response: EthelResponse<Body>) => Value);

/** The options that every paging has. `Body` types the response for selector functions. */
export interface PagingOptions<Body = unknown> {
  /** Where the items are. By default the body itself is the list. */
  items?: Selector<readonly unknown[] | null | undefined, Body>;
  /** The items to ask for in a page. Fewer are asked for when fewer are needed. */
  size?: number;
  /** The smallest size that the server accepts. A limit never shrinks a page below it. */
  minSize?: number;
  /** The parameter that takes the size. Without it, none is sent. */
  sizeParam?: string;
  /** What a page with no list means. By default it is empty unless it holds another list. */
  missingItems?: 'empty' | 'error';
  /** A run ends after this many pages. */
  maxPages?: number;
}

/** What an enumeration's pages come from. */
export interface PageSource extends Whereabouts {
  returns: Returns | undefined;
  isTrusted(origin: string): boolean;
  /** `idempotent` counts only where the operation does not say. */
  send(
    signal: AbortSignal,
    adjust: (draft: RequestDraft) => void,
    own?: Partial<Pick<CallPlan, 'link' | 'idempotent'>>,
  ): Promise<Sent>;
}

export interface Sent extends Whereabouts {
  response: EthelResponse;
}
