import type { Context, Next } from 'hono';
import { SANDBOX_TOKEN } from '../sandbox-defaults.js';
import { ApiError } from './errors.js';

export function isSignedIn(context: Context): boolean {
  const [, token] = /^(?:bearer|token) +(\S+)$/i.exec(authorization(context) ?? '') ?? [];
  return token === SANDBOX_TOKEN;
}

/** Rejects a request with no user agent, and a wrong token even where none is needed. */
export async function authenticate(context: Context, next: Next): Promise<void> {
  if (!context.req.header('user-agent')) throw new ApiError(403, 'Send a User-Agent header.');
  if (authorization(context) && !isSignedIn(context)) throw new ApiError(401, 'Bad credentials');
  await next();
}

/** Rejects anonymous requests. */
export async function signedIn(context: Context, next: Next): Promise<void> {
  if (!isSignedIn(context)) throw new ApiError(401, 'Requires authentication');
  await next();
}

function authorization(context: Context): string | undefined {
  return context.req.header('authorization');
}
