import { objectOf, textOf } from '../../openapi/json.js';
import type { JsonObject } from '../../openapi/json.js';
import type { Operation } from '../../openapi/operations/operation.js';
import { resolve } from '../../openapi/spec.js';
import type { Spec } from '../../openapi/spec.js';
import { quote } from '../code/literals.js';
import { NamePool } from '../naming/name-pool.js';
import { OBJECT_MEMBERS, PARAMETER_NAMES } from '../naming/reserved.js';
import { camel, wordsOf } from '../naming/words.js';
import type { Notes } from '../notes.js';

/** One way to authenticate, as options of the client and the code that uses them. */
export interface Credential {
  /** Their descriptions, by name. */
  options: Record<string, string | undefined>;
  /** The options without which it is not used. */
  needs: string[];
  /** The core's function. */
  maker: string;
  /** Its arguments, reading the options from `credentials`. */
  argumentCode: string;
}

const TAKEN = [
  ...OBJECT_MEMBERS,
  ...PARAMETER_NAMES,
  ...'token username password clientId clientSecret scope tokenUrl options authFrom'.split(' '),
  ...'auth baseUrl configure deadline largeIntegers maxRedirects maxResponseBytes middleware'.split(
    ' ',
  ),
  ...'onEvent queryStyle retry timeout transport trustedOrigins'.split(' '),
];

const TOKEN: Credential = {
  options: { token: 'An access token, sent as a bearer token.' },
  needs: ['token'],
  maker: 'bearer',
  argumentCode: 'credentials.token',
};

const BASIC: Credential = {
  options: { username: 'The user for basic authentication.', password: undefined },
  needs: ['username'],
  maker: 'basic',
  argumentCode: "credentials.username, credentials.password ?? ''",
};

/** The credentials that these operations take; or all that are described, if none of them says. */
export function credentialsOf(
  spec: Spec,
  operations: Operation[],
  server: string,
  notes: Notes,
): Credential[] {
  const { components, securityDefinitions } = spec.document;
  const used = new Set(operations.flatMap((operation) => operation.security?.flat() ?? []));
  const schemes = Object.entries(
    objectOf(objectOf(components).securitySchemes ?? securityDefinitions),
  )
    .filter(([name]) => used.size === 0 || used.has(name))
    .map(([name, value]) => ({ name, scheme: resolve(spec, value) }));
  if (schemes.length === 0)
    notes.add(
      'The description has no security scheme. If the service needs credentials, give the client auth.',
    );

  const names = new NamePool(TAKEN);
  const isOnlyKey = schemes.filter(({ scheme }) => scheme.type === 'apiKey').length === 1;
  const found = new Map<string, Credential>();
  for (const { name, scheme } of schemes) {
    const kind = textOf(scheme.type === 'http' ? scheme.scheme : scheme.type)?.toLowerCase();
    if (kind === 'apikey' && textOf(scheme.name)) {
      const option = names.take(
        isOnlyKey ? 'apiKey' : camel(wordsOf(name)),
        camel([...wordsOf(name), 'key']),
      );
      found.set(option, apiKey(option, scheme));
    } else if (kind === 'basic') {
      found.set('username', BASIC);
    } else if (kind === 'bearer' || kind === 'oauth2' || kind === 'openidconnect') {
      found.set('token', TOKEN);
      const flow =
        scheme.flow === 'application' ? scheme : objectOf(scheme.flows).clientCredentials;
      if (flow && !found.has('clientId'))
        found.set('clientId', clientCredentials(textOf(objectOf(flow).tokenUrl), server));
      if (!flow && kind !== 'bearer')
        notes.add('Signing a user in is left to you: pass the access token as token.', name);
    } else {
      notes.add(
        'These security schemes are left out: give the client an auth or a transport of your own.',
        name,
      );
    }
  }
  return [...found.values()];
}

function apiKey(option: string, scheme: JsonObject): Credential {
  const name = textOf(scheme.name) ?? '';
  const value = `credentials.${option}`;
  const place =
    scheme.in === 'query' ? 'query parameter' : scheme.in === 'cookie' ? 'cookie' : 'header';
  const fields = {
    header: `header: ${quote(name)}, value: ${value}`,
    cookie: `header: 'cookie', value: ${quote(`${name}=`)} + ${value}`,
    'query parameter': `query: ${quote(name)}, value: ${value}`,
  };
  return {
    options: { [option]: textOf(scheme.description) ?? `Sent in the \`${name}\` ${place}.` },
    needs: [option],
    maker: 'apiKey',
    argumentCode: `{ ${fields[place]} }`,
  };
}

function clientCredentials(written: string | undefined, server: string): Credential {
  const base = URL.canParse(server) ? `${server}/` : undefined;
  const tokenUrl = written && URL.canParse(written, base) ? new URL(written, base).href : undefined;
  return {
    options: {
      clientId:
        'With `clientSecret`, gets and renews tokens by the OAuth 2 client-credentials grant.',
      clientSecret: undefined,
      scope: 'The scopes to ask for, with spaces between them.',
      tokenUrl: `Where to ask for tokens${tokenUrl ? `, if not at ${tokenUrl}` : '.'}`,
    },
    needs: tokenUrl ? ['clientId'] : ['clientId', 'tokenUrl'],
    maker: 'oauth2',
    argumentCode: `{
tokenUrl: credentials.tokenUrl${tokenUrl ? ` ?? ${quote(tokenUrl)}` : ''},
clientId: credentials.clientId,
clientSecret: credentials.clientSecret,
scope: credentials.scope,
}`,
  };
}
