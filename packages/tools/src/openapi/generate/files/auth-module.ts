import { jsdoc } from '../code/jsdoc.js';
import type { Credential } from './credentials.js';
import { Module } from './module.js';

export function authModule(credentials: Credential[], typeName: string): Module {
  const module = new Module('auth');
  module.fromCore(...credentials.map(({ maker }) => maker));
  module.typeFromCore('Auth');
  const properties = credentials
    .flatMap(({ options }) => Object.entries(options))
    .map(([name, description]) => `${jsdoc([description])}${name}?: string | undefined;`);
  const steps = credentials.map(({ needs, maker, argumentCode }) => {
    const given = needs.map((name) => `credentials.${name}`).join(' && ');
    return `if (${given}) {\nauth.push(${maker}(${argumentCode}));\n}`;
  });
  module.statements.push(
    `export interface ${typeName} {\n${properties.join('\n')}\n}`,
    `/** Auth that sends each credential that is given. */
export function authFrom(credentials: ${typeName}): Auth[] {
const auth: Auth[] = [];
${steps.join('\n')}
return auth;
}`,
  );
  return module;
}
