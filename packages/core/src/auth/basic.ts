import { withPassword } from '../http/basic.js';
import type { Auth } from './auth.js';

/** Sends a user and password, encoded as UTF-8, by basic authentication. */
export function basic(user: string, password: string): Auth {
  return { apply: withPassword(user, password) };
}
