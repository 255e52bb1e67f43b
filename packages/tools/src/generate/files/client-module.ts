import { objectOf, textOf } from '../../openapi/json.js';
import { jsdoc, sentence } from '../code/jsdoc.js';
import type { Tag } from '../code/jsdoc.js';
import { access, quote } from '../code/literals.js';
import type { Generation } from '../generation.js';
import { wordsOf } from '../naming/words.js';
import type { EndpointPlan } from '../resources/plan-endpoints.js';
import { authModule } from './auth-module.js';
import type { Credential } from './credentials.js';
import { writeLink } from './endpoint-module.js';
import { Module } from './module.js';

/** `client.ts`, and `auth.ts` if there are credentials. */
export function clientModules(
  generation: Generation,
  plan: EndpointPlan,
  credentials: Credential[],
): Module[] {
  const { types, notes, server } = generation;
  const module = new Module('client');
  module.fromCore('Client');
  module.typeFromCore('ClientOptions');
  const variable = (option: string): string =>
    [plan.name, ...wordsOf(option)].join('_').toUpperCase();
  const fromEnvironment = (option: string): string => access('process.env', variable(option));

  const baseUrl = server.replace(/^\/\//, 'https://');
  const hasUrl = /^https?:\/\/[^{}]+$/i.test(baseUrl) && URL.canParse(baseUrl);
  if (!hasUrl)
    notes.add(
      `The description gives no full URL for the service: pass baseUrl${server && ` (${server})`}, or set ${variable('baseUrl')}.`,
    );

  const optionsType = types.takeOwnName(`${plan.name}Options`, `${plan.name}ClientOptions`);
  const credentialsType = types.takeOwnName(
    `${plan.name}Credentials`,
    `${plan.name}ClientCredentials`,
  );
  const names = credentials.flatMap(({ options }) => Object.keys(options));
  const base = hasUrl ? 'Partial<ClientOptions>' : 'ClientOptions';
  const settings = [
    hasUrl && `baseUrl: ${quote(baseUrl)}`,
    names.length > 0 && `auth: authFrom({ ${names.join(', ')} })`,
  ].filter(Boolean);
  const environment = [
    ...(hasUrl ? [] : [`baseUrl: ${fromEnvironment('baseUrl')} ?? ''`]),
    ...names.map((name) => `${name}: ${fromEnvironment(name)}`),
  ];
  const members = [
    environment.length > 0 &&
      `/** A client set up from environment variables. */\nstatic default() {\nreturn new ${plan.name}({ ${environment.join(', ')} });\n}`,
    settings.length > 0 &&
      `constructor(${names.length > 0 ? `{ ${names.join(', ')}, ...options }` : 'options'}: ${optionsType}${hasUrl ? ' = {}' : ''}) {
super({ ${settings.join(', ')}, ...options });
}`,
    ...plan.links.map((link) => writeLink(link, module)),
  ].filter(Boolean);
  module.statements.push(
    `export type ${optionsType} = ${base}${names.length > 0 ? ` & ${credentialsType}` : ''};`,
    `${comment(generation)}export default class ${plan.name} extends Client {\n${members.join('\n\n')}\n}`,
  );
  if (names.length === 0) return [module];
  module.import('authFrom', 'auth');
  module.importType(credentialsType, 'auth');
  return [module, authModule(credentials, credentialsType)];
}

function comment({ spec }: Generation): string {
  const { title, version, summary, description } = objectOf(spec.document.info);
  const heading = [textOf(title), textOf(version) && `version ${textOf(version)}`]
    .filter(Boolean)
    .join(', ');
  // A description is often a whole manual.
  const [opening] =
    textOf(summary ?? description)
      ?.trim()
      .split(/\n\s*\n/) ?? [];
  const docsUrl = textOf(objectOf(spec.document.externalDocs).url);
  const tags: Tag[] = docsUrl ? [['@see', docsUrl]] : [];
  return jsdoc([sentence(heading), opening?.startsWith('#') ? undefined : opening], tags);
}
