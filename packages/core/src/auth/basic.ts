import { RequestError } from '../http/errors/errors.js';
import type { Auth } from './auth.js';

/** Sends a user and password, encoded as UTF-8, by basic authentication. */
export function basic(user: string, password: string): Auth {
  const isValid = typeof user === 'string' && typeof password === 'string' && !user.includes(':');
  const value = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));
  return {
    apply(request): void {
      if (!isValid) throw new RequestError('basic() needs a user with no colon, and a password');
      request.headers.set('authorization', `Basic ${value}`);
    },
  };
}
