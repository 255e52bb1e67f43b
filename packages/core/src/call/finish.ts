import { platform } from '#platform';
import { RequestError } from '../http/errors/errors.js';
import { describeValue } from '../http/errors/wording.js';
import type { EthelRequest } from '../http/messages.js';
import { appendQuery, originOf, resolveUrl } from '../http/url.js';
import { expandTemplate } from '../http/path/expand.js';
import { isUrl, joinPaths, parseTemplate } from '../http/path/template.js';
import { encodeBody } from './request/body.js';
import type { RequestDraft } from './request/draft.js';
import { encodeQuery } from './request/query.js';
import { followLink } from './request/follow-link.js';
import type { CallPlan } from './call.js';
import type { Drafting } from './configure.js';
import { isTrusted } from './options/settings.js';

const NONE: readonly string[] = [];

function buildUrl({ operation, route, settings }: CallPlan, draft: RequestDraft): string {
  const { base } = settings;
  if (typeof draft.path !== 'string') {
    throw new RequestError(`path is ${describeValue(draft.path)}`, {
      hint: "Give a template such as '{id}', with its values in params.",
    });
  }
  const isDeclared = draft.path === operation.path;
  const source = isDeclared ? draft.path : joinPaths(route.classPath, draft.path);
  const template = isDeclared ? route.template : parseTemplate(source);
  const path = expandTemplate(template, draft.params, route.argumentNames);
  // The template decides, so that no value can turn a path into a URL.
  if (!isUrl(source)) {
    return appendQuery((path.startsWith('/') ? base.prefix : base.root) + path, base.query);
  }
  const url = resolveUrl(path, base.root);
  const origin = url && originOf(url);
  if (!origin || !isTrusted(settings, origin)) {
    throw new RequestError(`the path leads to ${origin ?? 'no HTTP URL'}, away from the base URL`, {
      hint: 'If that is meant, add it to trustedOrigins.',
    });
  }
  return origin === base.origin ? appendQuery(url, base.query) : url;
}

function defaultAccept(read: RequestDraft['read']): string {
  if (read === undefined || read === 'json') return 'application/json';
  if (typeof read === 'function' || /^(text|bytes|stream)$/.test(read)) return '*/*';
  throw new RequestError(`read is ${describeValue(read)}`, {
    hint: 'Use json, text, bytes, stream or a function.',
  });
}

export function finishRequest(
  plan: CallPlan,
  { draft, clientType, clientQuery }: Drafting,
): EthelRequest {
  const { operation, settings, link } = plan;
  const { method, headers } = draft;
  const url = appendQuery(buildUrl(plan, draft), encodeQuery(draft.query, settings.queryStyle));
  const accept = defaultAccept(draft.read);
  if (!headers.has('accept')) headers.set('accept', accept);
  // A range of compressed bytes cannot be decompressed, so only the caller may ask for one.
  if (headers.has('range') && platform.headers.includes(headers.get('accept-encoding')!)) {
    headers.delete('accept-encoding');
  }
  return {
    method: String(method).toUpperCase(),
    url: link ? followLink(plan, link, url, clientQuery) : url,
    headers,
    body: encodeBody(draft, settings.queryStyle, clientType),
    operation,
    credentials: (settings.auth && settings.auth.credentials) || NONE,
  };
}
