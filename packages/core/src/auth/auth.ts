import type { CallPlan } from '../call/call.js';
import type { EthelRequest, EthelResponse } from '../http/messages.js';
import type { Transport } from '../transport/transport.js';

/** What auth is told beside the request. */
export interface AuthContext {
  /** The call's transport, for auth that sends requests of its own. */
  readonly transport: Transport;
  /**
   * Set when the request is only being shown, as by `ethel curl`: send nothing then.
   * `'revealed'` means that its credentials will be shown too.
   */
  readonly preview: 'masked' | 'revealed' | undefined;
  /** @internal */
  readonly plan?: CallPlan;
}

/** What `renew` is told beside the request. */
export interface RenewContext {
  /** The 401 response, with its decoded body. */
  readonly response: EthelResponse;
}

/** Adds credentials to each request for the base URL's origin or a trusted one. */
export interface Auth {
  /** The headers and query parameters that it sets, so that they are masked. */
  readonly credentials?: readonly string[];
  /** Adds the credentials. It runs for each attempt and each trusted redirect. */
  apply(request: EthelRequest, context: AuthContext): void | Promise<void>;
  /** Called after a 401 with the request that got it. `true` has it sent once more. */
  renew?(request: EthelRequest, context: RenewContext): boolean | Promise<boolean>;
  /** For an auth that wraps another, and has no context to pass on. */
  renew?(request: EthelRequest, ...none: never[]): boolean | Promise<boolean>;
}

/** Stands, in a preview, for a credential that would have to be fetched. */
export const PENDING_CREDENTIAL = 'ETHEL_PENDING_CREDENTIAL';
