import type { CallPlan } from '../call/call.js';
import type { EthelRequest, EthelResponse } from '../http/messages.js';
import type { Transport } from '../transport/transport.js';

/** What `apply` receives in addition to the request. */
export interface AuthContext {
  /** The call's transport, for auth that sends requests of its own. */
  readonly transport: Transport;
  /**
   * Set when the request is only being shown, as by `ethel curl`. Auth must then send no requests
   * of its own. `'revealed'` means that the credentials will be shown too.
   */
  readonly preview: 'masked' | 'revealed' | undefined;
  /** @internal */
  readonly plan?: CallPlan;
}

/** What `renew` receives in addition to the request. */
export interface RenewContext {
  /** The 401 response, with its decoded body. */
  readonly response: EthelResponse;
}

/** Adds credentials to each request for the base URL's origin or a trusted one. */
export interface Auth {
  /**
   * The names of the headers and query parameters that it sets, so that their values are masked.
   */
  readonly credentials?: readonly string[];
  /** Adds the credentials. It runs for each attempt and each trusted redirect. */
  apply(request: EthelRequest, context: AuthContext): void | Promise<void>;
  /** Called with a request that got a 401 response. Return `true` to send the request once more. */
  renew?(request: EthelRequest, context: RenewContext): boolean | Promise<boolean>;
  /** This form lets an auth that wraps another call `renew` when it has no context to pass on. */
  renew?(request: EthelRequest, ...none: never[]): boolean | Promise<boolean>;
}

/** The placeholder that a preview shows for a credential that would have to be fetched. */
export const PENDING_CREDENTIAL = 'ETHEL_PENDING_CREDENTIAL';
