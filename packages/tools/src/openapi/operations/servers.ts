import { listOf, objectOf, textOf, textsOf } from '../json.js';
import type { JsonObject } from '../json.js';
import { isSwagger } from '../spec.js';
import type { Spec } from '../spec.js';

/** The URLs that serve an operation, variables filled with their defaults. They may be relative. */
export function serversOf(spec: Spec, pathItem: JsonObject, operation: JsonObject): string[] {
  if (isSwagger(spec)) return [swaggerServer(spec.document)];
  const servers = [operation, pathItem, spec.document]
    .map((level) => listOf(level.servers))
    .find((list) => list.length > 0);
  return servers?.map((server) => urlOf(objectOf(server))) ?? [''];
}

function swaggerServer({ host, basePath, schemes }: JsonObject): string {
  const path = `/${textOf(basePath) ?? ''}`.replace(/^\/+/, '/').replace(/\/$/, '');
  const name = textOf(host)?.replace(/^\w+:\/\/|\/$/g, '');
  const offered = textsOf(schemes);
  const scheme = offered.includes('http') && !offered.includes('https') ? 'http' : 'https';
  return name ? `${scheme}://${name}${path}` : path;
}

function urlOf(server: JsonObject): string {
  const variables = objectOf(server.variables);
  return (textOf(server.url) ?? '')
    .trim()
    .replace(/\{([^{}]*)\}/g, (whole, name: string) => {
      const variable = objectOf(variables[name]);
      if (variable.default === '') return '';
      return textOf(variable.default) ?? textsOf(variable.enum)[0] ?? whole;
    })
    .replace(/\/$/, '');
}

/** The path part of a server's URL: `/v1`, or the empty string. */
export function basePathOf(server: string): string {
  const origin =
    /^(?:[^/]*\/\/[^/]*|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,}(?::\d+)?(?=\/|$)|\{[^/]*|\.+(?=\/|$))/i;
  const path = server.replace(/[?#].*/s, '').replace(origin, '');
  return path.replace(/^\/*/, '/').replace(/\/$/, '');
}
