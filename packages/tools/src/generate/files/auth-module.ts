import { jsdoc } from '../code/jsdoc.js';
import type { Credential } from './credentials.js';
import { Module } from './module.js';

const COMBINE = `function combine(all: Auth[]): Auth | undefined {
if (all.length < 2) return all[0];
return {
credentials: all.flatMap((auth) => auth.credentials ?? []),
async apply(request, context) {
for (const auth of all) await auth.apply(request, context);
},
renew: (request) => all.find((auth) => 'renew' in auth)?.renew?.(request) ?? false,
};
}`;

export function authModule(credentials: Credential[], typeName: string): Module {
  const module = new Module('auth');
  module.fromCore(...credentials.map(({ maker }) => maker));
  module.typeFromCore('Auth');
  const properties = credentials
    .flatMap(({ options }) => Object.entries(options))
    .map(([name, description]) => `${jsdoc([description])}${name}?: string | undefined;`);
  const signature = `export function authFrom(credentials: ${typeName}): Auth | undefined`;
  module.statements.push(`export interface ${typeName} {\n${properties.join('\n')}\n}`);

  const [only, ...others] = credentials;
  if (only && others.length === 0) {
    module.statements.push(
      `${signature} {\nreturn ${isGiven(only)} ? ${make(only)} : undefined;\n}`,
    );
    return module;
  }
  const steps = credentials.map(
    (credential) => `if (${isGiven(credential)}) {\nall.push(${make(credential)});\n}`,
  );
  module.statements.push(
    `/** Sends each credential that is given. */
${signature} {
const all: Auth[] = [];
${steps.join('\n')}
return combine(all);
}`,
    COMBINE,
  );
  return module;
}

function isGiven({ needs }: Credential): string {
  return needs.map((name) => `credentials.${name}`).join(' && ');
}

function make({ maker, argumentCode }: Credential): string {
  return `${maker}(${argumentCode})`;
}
