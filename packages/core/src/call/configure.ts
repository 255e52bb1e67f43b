import { copyHeaders, setHeaders } from '../http/header-map.js';
import type { CallPlan } from './call.js';
import { inOrder } from './in-order.js';
import { applyFields } from './request/draft.js';
import type { RequestDraft } from './request/draft.js';
import { copyQuery } from './request/query.js';

/** A draft, and what the client alone had set on it. */
export interface Drafting {
  readonly draft: RequestDraft;
  clientType: string | undefined;
  clientQuery: Record<string, unknown>;
}

type Step = (plan: CallPlan, drafting: Drafting) => unknown;

/** Every step that can change the draft, in the manual's order. Each may return a promise. */
const STEPS: readonly Step[] = [
  // The client's hooks can read the verb and path, although these are set again after them.
  ({ hooks }, { draft }) => hooks.applyRoute(draft),
  ({ hooks }, { draft }) => hooks.configureByClient(draft),
  noteClientParts,
  ({ hooks }, { draft }) => hooks.applyRoute(draft),
  ({ hooks }, { draft }) => hooks.configureByEndpoint(draft),
  applyInput,
  applyWithOptions,
  ({ adjust }, { draft }) => adjust?.(draft),
  ({ hooks }, { draft }) => hooks.checkDraft(draft),
];

function noteClientParts(_plan: CallPlan, drafting: Drafting): void {
  drafting.clientType = drafting.draft.headers.get('content-type');
  drafting.clientQuery = { ...drafting.draft.query };
}

function applyInput({ input }: CallPlan, { draft }: Drafting): unknown {
  return typeof input === 'function' ? input(draft) : input && applyFields(draft, input);
}

function applyWithOptions({ options }: CallPlan, { draft }: Drafting): void {
  if (!options) return;
  setHeaders(draft.headers, options.headers);
  Object.assign(draft.query, options.query);
}

export function startDrafting({ settings, operation }: CallPlan): Drafting {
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
  return { draft, clientType: undefined, clientQuery: draft.query };
}

export function configureDraft(plan: CallPlan, drafting: Drafting): PromiseLike<void> | undefined {
  return inOrder(STEPS, (step) => step(plan, drafting));
}
