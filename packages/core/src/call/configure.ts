import { runHook, runWithOptions } from '../scope/hooks.js';
import { assignHeaders, copyHeaders } from '../http/header-map.js';
import { applyFields } from './request/draft.js';
import type { RequestDraft } from './request/draft.js';
import { copyQuery } from './request/query.js';
import type { Call } from './call.js';

/** A draft, and what the client alone had set on it. */
export interface Drafting {
  draft: RequestDraft;
  clientType: string | undefined;
  clientQuery: string[];
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

function applyRoute({ route, fields, args, isLost }: Call, draft: RequestDraft): void {
  const { operation, fieldNames, argumentNames } = route;
  const { params } = draft;
  draft.method = operation.method ?? draft.method;
  draft.path = isLost ? '' : operation.path;
  for (const name of fieldNames) {
    const value = (fields as Record<string, unknown>)[name];
    if (value !== undefined) params[name] = value;
  }
  for (let index = 0; index < argumentNames.length; index++) {
    if (args[index] !== undefined) params[argumentNames[index]!] = args[index];
  }
}

export function startDrafting(call: Call): Drafting {
  const { settings, operation } = call;
  const draft: RequestDraft = {
    method: undefined,
    path: '',
    params: {},
    query: settings.query ? copyQuery({ ...settings.query }) : {},
    headers: copyHeaders(settings.headers),
    json: undefined,
    form: undefined,
    multipart: undefined,
    body: undefined,
    read: undefined,
    operation,
  };
  // The client's hooks can read the verb and path, although these are set again after them.
  applyRoute(call, draft);
  return { draft, clientType: undefined, clientQuery: [] };
}

/* oxlint-disable typescript/unbound-method -- runHook is given the owner */
/** The documented order. Each step may return a promise. */
function runStep(call: Call, drafting: Drafting, step: number): unknown {
  const { draft } = drafting;
  const { client, endpoint, hooks, input, options, settings } = call;
  switch (step) {
    case 0:
      return settings.configure && runHook(client, settings.configure, [draft], options);
    case 1:
      return runHook(client, client.configure, [draft], options);
    case 2:
      drafting.clientType = draft.headers.get('content-type');
      if (call.link) drafting.clientQuery = Object.keys(draft.query);
      return applyRoute(call, draft);
    case hooks.length + 3:
      return runHook(endpoint, endpoint.configure, [draft], options);
    case hooks.length + 4:
      return typeof input === 'function'
        ? runWithOptions(endpoint, options, input, [draft])
        : input && applyFields(draft, input);
    case hooks.length + 5:
      if (options) {
        assignHeaders(draft.headers, options.headers);
        Object.assign(draft.query, options.query);
      }
      return call.adjust?.(draft);
    default:
      return runHook(endpoint, hooks[step - 3]!, [draft], options);
  }
}

/** Runs everything that has a say in the draft. It stays synchronous until a hook is not. */
export function configureDraft(
  call: Call,
  drafting: Drafting,
  from: number = 0,
): PromiseLike<void> | undefined {
  for (let step = from; step < call.hooks.length + 6; step++) {
    const result = runStep(call, drafting, step);
    if (isThenable(result)) return result.then(() => configureDraft(call, drafting, step + 1));
  }
  return undefined;
}
