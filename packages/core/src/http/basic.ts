import { RequestError } from './errors/errors.js';
import type { EthelRequest } from './messages.js';

/** Gives the function that adds a user and password to a request, encoded as UTF-8. */
export function withPassword(user: string, password: string): (request: EthelRequest) => void {
  const isValid = typeof user === 'string' && typeof password === 'string' && !user.includes(':');
  const value = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));
  return (request) => {
    if (!isValid) throw new RequestError('basic() needs a user with no colon, and a password');
    request.headers.set('authorization', `Basic ${value}`);
  };
}
