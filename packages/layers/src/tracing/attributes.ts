import type { TransportContext, TransportRequest } from '@ethel/core';
import { maskUrl, scrub, secretsOf } from '@ethel/core/tooling';
import type { Attributes } from '@opentelemetry/api';

const KNOWN_METHOD = /^(CONNECT|DELETE|GET|HEAD|OPTIONS|PATCH|POST|PUT|QUERY|TRACE)$/;

/** A request in the terms of OpenTelemetry's conventions for HTTP clients. */
export interface Description {
  spanName: string;
  /** Those with few different values, which the metric has too. */
  common: Attributes;
  spanOnly: Attributes;
}

/** Text without the request's credentials, marked as the conventions ask. */
export function redact(text: string, request: TransportRequest): string {
  return scrub(maskUrl(text, request), secretsOf(request)).replaceAll('***', 'REDACTED');
}

export function describe(request: TransportRequest, context: TransportContext): Description {
  const { method, url, operation } = request;
  const { protocol, hostname, port } = new URL(url);
  const isKnown = KNOWN_METHOD.test(method);
  // After a redirect to another service, or for a whole URL, the operation's path is not a template.
  const hasTemplate = context.isTrusted !== false && /^\/(?!\/)/.test(operation.path);
  const template = hasTemplate ? redact(operation.path.split('?', 1)[0]!, request) : undefined;
  return {
    spanName: [isKnown ? method : 'HTTP', template].filter(Boolean).join(' '),
    common: {
      'http.request.method': isKnown ? method : '_OTHER',
      'server.address': hostname.replace(/^\[|\]$/g, ''),
      'server.port': Number(port || (protocol === 'https:' ? 443 : 80)),
      ...(template && { 'url.template': template }),
    },
    spanOnly: {
      'url.full': redact(url, request),
      'ethel.operation': redact(operation.name, request),
      'http.request.method_original': isKnown ? undefined : method,
      'http.request.resend_count': context.resendCount || undefined,
    },
  };
}
