import type { MiddlewareHandler } from 'hono';
import { isSignedIn } from './authentication.js';
import { ApiError, answerError } from './errors.js';

/** A smaller limit than GitHub's, to try out what happens when it is reached. */
export interface RateLimit {
  requests: number;
  seconds: number;
}

/** GitHub's primary rate limit: 5,000 requests an hour for a user, and 60 without a token. */
export function limitRate(custom?: RateLimit): MiddlewareHandler {
  const windows = new Map<string, { used: number; reset: number }>();

  return async (context, next) => {
    const isUser = isSignedIn(context);
    const { requests, seconds } = custom ?? { requests: isUser ? 5000 : 60, seconds: 3600 };
    const resource = context.req.path === '/graphql' ? 'graphql' : 'core';
    const key = `${resource} ${isUser}`;
    const now = Date.now() / 1000;
    if (now >= (windows.get(key)?.reset ?? 0))
      windows.set(key, { used: 0, reset: Math.ceil(now + seconds) });
    const window = windows.get(key)!;

    if (window.used >= requests) {
      context.res = answerError(new ApiError(403, 'API rate limit exceeded'), context);
    } else {
      window.used++;
      await next();
      // For a user, a 304 does not count against the limit.
      if (isUser && context.res.status === 304) window.used--;
    }
    context.header('x-ratelimit-limit', String(requests));
    context.header('x-ratelimit-remaining', String(requests - window.used));
    context.header('x-ratelimit-used', String(window.used));
    context.header('x-ratelimit-reset', String(window.reset));
    context.header('x-ratelimit-resource', resource);
  };
}
