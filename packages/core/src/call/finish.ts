import { isCredential } from '../http/mask.js';
import { RequestError } from '../http/errors/errors.js';
import { describeValue } from '../http/errors/wording.js';
import { LOST_FRAME_HINT } from '../scope/lost.js';
import type { EthelRequest } from '../http/messages.js';
import {
  appendQuery,
  filterQuery,
  originOf,
  queryPairs,
  resolveUrl,
  splitQuery,
} from '../http/url.js';
import { expandTemplate } from '../http/path/expand.js';
import { isUrl, joinPaths, parseTemplate } from '../http/path/template.js';
import { encodeBody } from './request/body.js';
import type { RequestDraft } from './request/draft.js';
import { encodeQuery } from './request/query.js';
import type { Call } from './call.js';
import type { Drafting } from './configure.js';
import { isTrusted } from './options/settings.js';

const NONE: readonly string[] = [];

function buildUrl({ route, settings }: Call, draft: RequestDraft): string {
  const { base } = settings;
  if (typeof draft.path !== 'string') {
    throw new RequestError(`path is ${describeValue(draft.path)}`, {
      hint: "Give a template such as '{id}', with its values in params.",
    });
  }
  const isDeclared = draft.path === route.operation.path;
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

/** A next link holds the call's own query already, but may lack what every request needs. */
function followLink(call: Call, link: string, url: string, clientQuery: string[]): string {
  const namesIn = (query: string): string[] => queryPairs(query).map(([name]) => name);
  const present = namesIn(splitQuery(link)[1]);
  const needed = [
    ...clientQuery,
    ...namesIn(call.settings.base.query),
    ...Object.keys(call.options?.query ?? {}),
  ];
  const missing = filterQuery(
    url,
    (name) =>
      !present.includes(name) && (needed.includes(name.split('[', 1)[0]!) || isCredential(name)),
  );
  return appendQuery(link, splitQuery(missing)[1]);
}

function defaultAccept(read: RequestDraft['read']): string {
  if (read === undefined || read === 'json') return 'application/json';
  if (typeof read === 'function' || /^(text|bytes|stream)$/.test(read)) return '*/*';
  throw new RequestError(`read is ${describeValue(read)}`, {
    hint: 'Use json, text, bytes, stream or a function.',
  });
}

export function finishRequest(
  call: Call,
  { draft, clientType, clientQuery }: Drafting,
): EthelRequest {
  const { operation, settings, link } = call;
  const { method, headers } = draft;
  if (!method || (call.isLost && !draft.path)) {
    throw new RequestError(
      call.isLost
        ? 'the executing method cannot be known here'
        : 'this call is outside an executing method',
      {
        hint: call.isLost ? LOST_FRAME_HINT : 'Decorate the method, as with @get(), or set method.',
      },
    );
  }
  const url = appendQuery(buildUrl(call, draft), encodeQuery(draft.query, settings.queryStyle));
  const accept = defaultAccept(draft.read);
  if (!headers.has('accept')) headers.set('accept', accept);
  // A range of compressed bytes cannot be decompressed.
  if (headers.has('range')) headers.delete('accept-encoding');
  return {
    method: String(method).toUpperCase(),
    url: link ? followLink(call, link, url, clientQuery) : url,
    headers,
    body: encodeBody(draft, settings.queryStyle, clientType),
    operation,
    credentials: (settings.auth && settings.auth.credentials) || NONE,
  };
}
