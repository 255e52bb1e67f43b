import { basic } from '../basic.js';
import { Client } from '../../sdk/client/client.js';
import { planCall, sendCall } from '../../sdk/endpoint/execute.js';
import { DecodeError } from '../../http/errors/errors.js';
import { excerpt } from '../../http/errors/wording.js';
import { appendQuery } from '../../http/url.js';
import { parseBaseUrl } from '../../call/request/base-url.js';
import type { ReadableResponse, RequestFields } from '../../call/request/draft.js';
import type { Transport } from '../../transport/transport.js';

/** What the authorization server granted. */
export interface OAuth2Token {
  accessToken: string;
  /** The refresh token to use from now on. Store it: the server may have replaced the last. */
  refreshToken: string | undefined;
  expiresAt: Date | undefined;
}

/** The options of `oauth2`. */
export interface OAuth2Options {
  tokenUrl: string | URL;
  clientId: string;
  /** A public client has none. */
  clientSecret?: string | undefined;
  scope?: string | readonly string[] | undefined;
  /** With it the grant is `refresh_token`; without it, `client_credentials`. */
  refreshToken?: string | undefined;
  /** Called with each new token, and awaited before the token is used. */
  onToken?: ((token: OAuth2Token) => unknown) | undefined;
  /** Where the client's secret goes. By default the Authorization header. */
  clientAuth?: 'header' | 'body' | undefined;
}

/** Some servers answer with a form, and some refuse inside a 200. */
function readGrant(response: ReadableResponse): Record<string, unknown> {
  const text = response.text();
  try {
    return Object(JSON.parse(text)) as Record<string, unknown>;
  } catch {
    return Object.fromEntries(new URLSearchParams(text));
  }
}

export async function requestToken(
  { tokenUrl, clientId, clientSecret, scope, clientAuth }: OAuth2Options,
  refreshToken: string | undefined,
  transport: Transport,
): Promise<OAuth2Token> {
  const inHeader = clientSecret && clientAuth !== 'body';
  const { origin, root, query } = parseBaseUrl(tokenUrl, 'tokenUrl');
  const server = new Client({
    // With its path apart, a mock can route it like any other request.
    baseUrl: appendQuery(origin, query),
    transport,
    // A redirect would take the secrets in the body elsewhere.
    maxRedirects: 0,
    // RFC 6749, 2.3.1: both parts are URL-encoded first.
    auth: inHeader ? basic(encodeURIComponent(clientId), encodeURIComponent(clientSecret)) : false,
  });
  const input: RequestFields = {
    form: {
      grant_type: refreshToken ? 'refresh_token' : 'client_credentials',
      refresh_token: refreshToken,
      scope: [scope ?? []].flat().join(' ') || undefined,
      ...(!inHeader && { client_id: clientId, client_secret: clientSecret }),
    },
    read(response): unknown {
      const body = readGrant(response);
      if (body.access_token && typeof body.access_token === 'string') return body;
      const reason = typeof body.error === 'string' ? `: ${excerpt(body.error)}` : '';
      throw new DecodeError(`the token response has no access_token${reason}`, {
        status: response.status,
      });
    },
  };
  const call = planCall(server.at(root.slice(origin.length)), input, 'POST');
  const operation = { ...call.operation, name: 'oauth2' };
  const start = Date.now();
  // A server may take a second use of a refresh token for theft, and revoke the grant.
  const { data } = await sendCall({ ...call, operation, idempotent: !refreshToken });
  const grant = data as Record<string, unknown>;
  const seconds = Number(grant.expires_in);
  return {
    accessToken: grant.access_token as string,
    refreshToken: (grant.refresh_token as string | undefined) || refreshToken,
    expiresAt: seconds > 0 ? new Date(start + seconds * 1000) : undefined,
  };
}
