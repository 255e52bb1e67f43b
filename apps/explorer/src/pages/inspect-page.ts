import { inspect } from 'node:util';
import type { EthelRequest } from '@ethel/core';
import type { SourceDetails } from '@ethel/tools';
import type { Callable } from '@ethel/tools/internal';
import { displayPath } from '@ethel/tools/usage';
import { maskText } from '../credentials/secrets.js';
import type { Project } from '../session/project.js';
import { linesOf, span } from '../text/line.js';
import type { Line } from '../text/line.js';
import { theme } from '../text/style.js';
import { labelOf } from './uml-page.js';

export interface Inspected {
  project: Project;
  callable?: Callable | undefined;
  /** Absent while the form lacks a value that the way to it needs. */
  endpoint?: object | undefined;
  /** Tells which values are credentials. */
  request?: EthelRequest | undefined;
}

function section(
  title: string,
  { source }: SourceDetails,
  facts: Record<string, string | undefined>,
): Line[] {
  const place = source ? `  ${displayPath(source.file)}:${source.line}` : '';
  return [
    [span(title, theme.heading), span(place, theme.faint)],
    ...Object.entries(facts).flatMap(([name, text]) =>
      (text ? linesOf(text) : []).map((line, row) => [
        span(`  ${row === 0 ? name : ''}`.padEnd(15), theme.faint),
        ...line,
      ]),
    ),
  ];
}

/** The live client and endpoint, with where they are declared. */
export function inspectPage(
  { project, callable, endpoint, request }: Inspected,
  width: number,
): Line[] {
  const { sdk, client, environment } = project;
  const print = (value: unknown): string =>
    maskText(inspect(value, { depth: 3, breakLength: width - 15 }), request);
  const ofClient = section('Client', sdk.model.classes[0] ?? {}, {
    object: print(client),
    environment,
  });
  if (!callable) return ofClient;
  const { operation, route } = callable;
  return [
    ...ofClient,
    [],
    ...section('Endpoint', callable.endpoint, {
      object: endpoint ? print(endpoint) : 'Fill in the form to see it.',
      path: callable.endpoint.path,
      'reached by': ['client', ...route.map(labelOf)].join('.'),
    }),
    [],
    ...section('Operation', operation, {
      name: operation.name,
      request: `${operation.method} ${operation.path}`,
      returns: operation.returnType,
      meta: Object.keys(operation.meta).length > 0 ? print(operation.meta) : undefined,
    }),
  ];
}
