import type { Context, MiddlewareHandler, Next } from 'hono';
import { RETAINED_304_HEADERS, etag } from 'hono/etag';
import { isSignedIn } from './authentication.js';
import { CORS_HEADERS } from './cors.js';

/** Answers 304 to a matching `If-None-Match`. Such an answer has no `Link`. */
export const validate: MiddlewareHandler = etag({
  weak: true,
  retainedHeaders: [...RETAINED_304_HEADERS, ...CORS_HEADERS],
});

/** Like GitHub, lets a cache reuse what was read for a minute. */
export async function allowCaching(context: Context, next: Next): Promise<void> {
  await next();
  if (context.res.status !== 200) return;
  const scope = isSignedIn(context) ? 'private' : 'public';
  context.header('cache-control', `${scope}, max-age=60, s-maxage=60`);
  context.header('vary', 'Accept, Authorization, Cookie', { append: true });
}
