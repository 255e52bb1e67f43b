import type { EthelRequest } from '@ethel/core';
import { maskHeaders, maskUrl, parseJson, stringifyJson } from '@ethel/core/tooling';
import { maskText } from '../credentials/secrets.js';
import { byteSize } from '../text/figures.js';
import { linesOf, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';

export function headerLines(headers: EthelRequest['headers'], request?: EthelRequest): Line[] {
  return Object.entries(maskHeaders(headers, request)).map(([name, value]) => [
    span(name, theme.key),
    span(`: ${value}`),
  ]);
}

function indented(text: string): string {
  try {
    return stringifyJson(parseJson(text), 2) ?? text;
  } catch {
    return text;
  }
}

export function requestBodyLines(request: EthelRequest): Line[] {
  const { body } = request;
  if (body === undefined) return [];
  if (typeof body === 'string') return [[], ...linesOf(maskText(indented(body), request))];
  const size =
    body instanceof Blob ? body.size : body instanceof Uint8Array ? body.length : undefined;
  return [
    [],
    [span(size === undefined ? '(a stream)' : `(${byteSize(size)} of data)`, theme.faint)],
  ];
}

export const targetLine = (method: string, url: string): Line => [
  span(`${method} `, verbStyle(method)),
  span(url),
];

/** A request as it goes out, with its credentials masked. */
export function requestLines(request: EthelRequest): Line[] {
  return [
    targetLine(request.method, maskUrl(request.url, request)),
    ...headerLines(request.headers, request),
    ...requestBodyLines(request),
  ];
}
