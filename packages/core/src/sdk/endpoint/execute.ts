import type { Call } from '../../call/call.js';
import { printCall } from '../../call/print.js';
import { frameOf, noteResult, outsideFrames } from '../../scope/frame.js';
import type { Frame } from '../../scope/frame.js';
import { runHook } from '../../scope/hooks.js';
import { mayBeLost, optionsOf } from '../../scope/lost.js';
import { INSPECT } from '../../http/mask.js';
import type { EthelResponse } from '../../http/messages.js';
import { override } from '../../call/options/settings.js';
import type { MethodDeclaration } from '../registry/declarations.js';
import { routeOf } from '../registry/routes.js';
import type { DeclaredRoute } from '../registry/routes.js';
import type { RequestDraft, RequestInput } from '../../call/request/draft.js';
import { infoOf, lineageOf } from './lineage.js';
import type { Derivable, Lineage } from './lineage.js';

export interface Executable extends Derivable {
  configure(http: RequestDraft): unknown;
}

export interface PlannedCall extends Call {
  client: Lineage['client'];
  route: DeclaredRoute;
  toJSON: typeof printCall;
  [INSPECT]: typeof printCall;
}

const NO_ARGUMENTS: readonly unknown[] = [];

/** A method that has made its call, on the class's path with this verb, changes nothing. */
function mayDiffer({ executing, hasExecuted }: Frame, verb: string | undefined): boolean {
  const declared = executing?.declaration as MethodDeclaration | undefined;
  return !!declared && !(hasExecuted && !declared.path && declared.method === verb);
}

/**
 * Gathers all that a call takes from the moment it is made. `verb` is for a call outside an
 * executing method; with `isOwn` the class's own path is meant, whatever method is running.
 */
export function planCall(
  endpoint: Executable,
  input: RequestInput | undefined,
  verb?: string,
  isOwn: boolean = false,
): PlannedCall {
  const lineage = lineageOf(endpoint);
  const frame = frameOf(endpoint);
  const options = optionsOf(endpoint);
  const executing = isOwn ? undefined : frame?.executing;
  const route = routeOf(
    infoOf(endpoint, lineage),
    (executing?.declaration as MethodDeclaration | undefined) ?? verb,
  );
  if (frame) frame.hasExecuted = true;
  return {
    operation: route.operation,
    client: lineage.client,
    endpoint,
    route,
    settings: override(override(lineage.settings, route.overrides), options?.overrides),
    fields: lineage.script?.values ?? endpoint,
    args: executing?.args ?? NO_ARGUMENTS,
    hooks: lineage.hooks,
    input,
    options,
    isLost: !executing && !isOwn && mayBeLost(endpoint, (lost) => mayDiffer(lost, verb)),
    returns: route.returns,
    idempotent: route.idempotent,
    adjust: undefined,
    link: undefined,
    unwrap: undefined,
    request: undefined,
    read: undefined,
    cancellation: undefined,
    observed: false,
    isStarted: false,
    attempt: 0,
    retryAfter: undefined,
    toJSON: printCall,
    [INSPECT]: printCall,
  };
}

export function sendCall(call: PlannedCall): Promise<EthelResponse> {
  const { client, options } = call;
  // In a preview, calls made by validators, middleware or auth must not be sent either.
  const args = [client, client.executeEndpoint, [call.endpoint, call], options?.preview && options];
  return Promise.resolve(outsideFrames(runHook, undefined, args) as Promise<EthelResponse>);
}

const dataOf = (response: EthelResponse): unknown => response.data;

/** Plans and sends a call. Whatever goes wrong rejects; nothing is thrown. */
export function execute<T>(plan: () => PlannedCall, isRaw: boolean = false): Promise<T> {
  try {
    const response = sendCall(plan());
    return noteResult(isRaw ? response : response.then(dataOf)) as Promise<T>;
  } catch (error) {
    return Promise.reject(error);
  }
}
