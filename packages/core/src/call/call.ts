import type { EthelRequest, EthelResponse, Operation } from '../http/messages.js';
import type { Template } from '../http/path/template.js';
import type { ConfigureDraft, ReadAs, RequestDraft, RequestInput } from './request/draft.js';
import type { Returns } from './response/returns.js';
import type { Cancellation } from './cancellation.js';
import type { Overrides, Settings } from './options/settings.js';
import type { ViewOptions } from './options/view-options.js';

/** All that an operation's declarations say about its calls, worked out once. */
export interface Route {
  operation: Operation;
  template: Template;
  /** The class's path, to which a draft's relative path is added. */
  classPath: string;
  /** The variables that come from fields, and those that come from arguments. */
  fieldNames: readonly string[];
  argumentNames: readonly string[];
  overrides?: Overrides | undefined;
  returns?: Returns | undefined;
  idempotent?: boolean | undefined;
}

export interface Configurable {
  configure(http: RequestDraft): unknown;
}

export interface ClientHooks extends Configurable {
  validateRequest(request: EthelRequest): unknown;
  validateResponse(response: EthelResponse): unknown;
}

/** One execution of an operation. Pass it on to `super.executeEndpoint`. */
export interface Execution {
  readonly operation: Operation;
}

/** What a call is asked to do. */
export interface CallPlan extends Execution {
  client: ClientHooks;
  endpoint: Configurable;
  route: Route;
  settings: Settings;
  /** Where `route.fieldNames` are read from. */
  fields: object;
  args: readonly unknown[];
  /** Those of `configured()`. */
  hooks: readonly ConfigureDraft[];
  input: RequestInput | undefined;
  options: ViewOptions | undefined;
  /** An executing method may have made the call, but which one cannot be known. */
  isLost: boolean;
  returns: Returns | undefined;
  idempotent: boolean | undefined;
  /** The last word on the draft, for paging, streams and GraphQL. */
  adjust: ((draft: RequestDraft) => void) | undefined;
  /** A next link, which replaces the draft's path and query. */
  link: string | undefined;
  /** Runs after validation. It may replace the response's data. */
  unwrap: ((response: EthelResponse, call: Call) => unknown) | undefined;
}

/** A call on its way. */
export interface Call extends CallPlan {
  /** The latest form of the request, to name in errors and events. */
  request: EthelRequest | undefined;
  read: ReadAs | undefined;
  cancellation: Cancellation | undefined;
  /** Whether anybody listens to its events. */
  observed: boolean;
  isStarted: boolean;
  attempt: number;
  retryAfter: number | undefined;
}
