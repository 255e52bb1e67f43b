import type { EthelRequest } from '@ethel/core';
import { maskHeaders, maskUrl } from '@ethel/core/tooling';
import { byteSize } from '../text/figures.js';
import { span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme, verbStyle } from '../text/style.js';
import { textBodyLines } from './text-body-lines.js';

function headerLines(headers: EthelRequest['headers'], request?: EthelRequest): Line[] {
  return Object.entries(maskHeaders(headers, request)).map(([name, value]) => [
    span(name, theme.key),
    span(`: ${value}`),
  ]);
}

export function requestBodyLines(request: EthelRequest): Line[] {
  const { body } = request;
  if (body === undefined) return [];
  if (typeof body === 'string') return [[], ...textBodyLines(body, request)];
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
