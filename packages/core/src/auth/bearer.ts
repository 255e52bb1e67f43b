import type { Auth } from './auth.js';
import { applyCredential } from './credential.js';
import type { Credential } from './credential.js';

/** Sends `Authorization: Bearer <token>`. */
export function bearer(token: Credential): Auth {
  return {
    apply: applyCredential('the bearer token', token, (request, value) =>
      request.headers.set('authorization', `Bearer ${value}`),
    ),
  };
}
