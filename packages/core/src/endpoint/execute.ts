import type { Call } from '../call/call.js';
import { frameOf, noteResult, outsideFrames } from '../frame/frame.js';
import type { Frame } from '../frame/frame.js';
import { mayBeLost, optionsOf } from '../frame/lost.js';
import type { EthelResponse } from '../http/messages.js';
import { override } from '../options/settings.js';
import type { MethodDeclaration } from '../registry/declarations.js';
import { routeOf } from '../registry/routes.js';
import type { DeclaredRoute } from '../registry/routes.js';
import type { RequestDraft, RequestInput } from '../request/draft.js';
import { infoOf, lineageOf } from './lineage.js';
import type { Derivable, Lineage } from './lineage.js';

export interface Executable extends Derivable {
  configure(http: RequestDraft): unknown;
}

export interface PlannedCall extends Call {
  client: Lineage['client'];
  route: DeclaredRoute;
}

const NO_ARGUMENTS: readonly unknown[] = [];
const isExecuting = (frame: Frame): unknown => frame.executing;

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
  const options = optionsOf(endpoint, frame);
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
    isLost: !executing && !isOwn && mayBeLost(endpoint, isExecuting),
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
  };
}

export function sendCall(call: PlannedCall): Promise<EthelResponse> {
  const { client } = call;
  return Promise.resolve(
    outsideFrames(client.executeEndpoint, client, [call.endpoint, call]) as Promise<EthelResponse>,
  );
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
