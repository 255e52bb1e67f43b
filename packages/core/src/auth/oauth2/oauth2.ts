import { PENDING_CREDENTIAL } from '../auth.js';
import type { Auth } from '../auth.js';
import { RequestError } from '../../http/errors/errors.js';
import type { Transport } from '../../transport/transport.js';
import { requestToken } from './token.js';
import type { OAuth2Options } from './token.js';

const MAX_MARGIN = 30_000;

/**
 * Gets tokens by the client-credentials or refresh-token grant. A token is renewed shortly before
 * it expires and once after a 401, and all callers share one renewal.
 */
export function oauth2(options: OAuth2Options): Auth {
  let { refreshToken } = options;
  let accessToken: string | undefined;
  let renewAt = 0;
  let renewal: Promise<string> | undefined;

  async function renew(transport: Transport): Promise<string> {
    if (!options.clientId) throw new RequestError('oauth2() has no clientId');
    const token = await requestToken(options, refreshToken, transport);
    // Client credentials can always be used again; a refresh token that came with them may expire.
    if (refreshToken) refreshToken = token.refreshToken;
    const lifetime = (token.expiresAt?.getTime() || Infinity) - Date.now();
    renewAt = Date.now() + lifetime - Math.min(MAX_MARGIN, lifetime / 4);
    await options.onToken?.({ ...token });
    return (accessToken = token.accessToken);
  }

  return {
    apply(request, { transport, preview }): void | Promise<void> {
      const use = (token: string): void => request.headers.set('authorization', `Bearer ${token}`);
      if (accessToken && !renewal && Date.now() < renewAt) return use(accessToken);
      if (preview) return use(PENDING_CREDENTIAL);
      accessToken = undefined;
      renewal ??= renew(transport).finally(() => (renewal = undefined));
      return renewal.then(use);
    },
    renew(request): boolean {
      // A late 401 for an older token says nothing about the present one.
      if (request.headers.get('authorization') === `Bearer ${accessToken}`) accessToken = undefined;
      return true;
    },
  };
}
