import type { Credential } from '../client/credentials.js';
import type { Security } from '../client/security.js';
import { jsdoc } from '../code/jsdoc.js';
import { Module } from './module.js';

const COOKIE_KEY = `/** Adds a key to the cookies that a request has. */
function cookieKey(name: string, value: string): Auth {
return {
credentials: ['cookie'],
apply({ headers }) {
headers.set('cookie', [headers.get('cookie'), \`\${name}=\${value}\`].filter(Boolean).join('; '));
},
};
}`;

function chooser(usual: string | undefined): string {
  return `/**
 * Sends each call the credentials that its operation takes. \`meta.security\` lists the choices,
 * and the first one whose credentials are all given is used.
 */
function bySecurity(given: Map<string, Auth>): Auth | undefined {
if (given.size === 0) return undefined;
const usual${usual ? `: string[][] = ${usual}` : ' = [[...given.keys()]]'};
function chosenFor({ operation }: EthelRequest): Auth[] {
const choices = (operation.meta.security as string[][] | undefined) ?? usual;
const choice = choices.find((names) => names.every((name) => given.has(name)));
if (choice) return choice.flatMap((name) => given.get(name) ?? []);
const needed = choices.map((names) => names.join(' and ')).join(', or ');
throw new RequestError(\`this operation takes \${needed}\`, {
hint: \`The client was given \${[...given.keys()].join(' and ')}.\`,
});
}
return {
credentials: [...given.values()].flatMap((auth) => auth.credentials ?? []),
async apply(request, context) {
for (const auth of chosenFor(request)) await auth.apply(request, context);
},
renew(request) {
const renewing = chosenFor(request).find((auth) => auth.renew !== undefined);
return renewing?.renew?.(request) ?? false;
},
};
}`;
}

/** The options of the credentials, as the members of a type. */
export function credentialProperties({ credentials }: Security): string[] {
  return credentials
    .flatMap(({ options }) => Object.entries(options))
    .map(([name, description]) => `${jsdoc([description])}${name}?: string | undefined;`);
}

export function authModule(security: Security, typeName: string): Module {
  const { credentials } = security;
  const module = new Module('auth');
  const makers = credentials.map(({ maker }) => maker);
  module.fromCore('RequestError', ...makers.filter((maker) => maker !== 'cookieKey'));
  module.typeFromCore('Auth', 'EthelRequest');
  module.statements.push(
    `export interface ${typeName} {\n${credentialProperties(security).join('\n')}\n}`,
  );
  const base = credentials.some(({ needsBaseUrl }) => needsBaseUrl)
    ? ', baseUrl?: string | URL'
    : '';
  const signature = `export function authFrom(credentials: ${typeName}${base}): Auth | undefined`;
  const [only] = credentials;
  if (only && !security.chooses) {
    module.statements.push(
      `${signature} {\nreturn ${only.condition} ? ${make(only)} : undefined;\n}`,
    );
  } else {
    const steps = credentials.map(
      (credential) =>
        `if (${credential.condition}) {\ngiven.set('${credential.name}', ${make(credential)});\n}`,
    );
    module.statements.push(
      `${signature} {\nconst given = new Map<string, Auth>();\n${steps.join('\n')}\nreturn bySecurity(given);\n}`,
      chooser(security.usualRequirement),
    );
  }
  if (makers.includes('cookieKey')) module.statements.push(COOKIE_KEY);
  return module;
}

function make({ maker, argumentCode }: Credential): string {
  return `${maker}(${argumentCode})`;
}
