import type { MiddlewareHandler } from 'hono';
import { cors } from 'hono/cors';

/** Like GitHub, lets in any origin but only the headers that it knows. */
export const allowBrowsers: MiddlewareHandler = cors({
  origin: '*',
  allowMethods: ['GET', 'POST', 'PATCH', 'PUT', 'DELETE'],
  allowHeaders: [
    'Authorization',
    'Content-Type',
    'If-Match',
    'If-Modified-Since',
    'If-None-Match',
    'If-Unmodified-Since',
    'User-Agent',
    'X-GitHub-Api-Version',
    'X-Requested-With',
  ],
  exposeHeaders: [
    'ETag',
    'Link',
    'Location',
    'X-RateLimit-Limit',
    'X-RateLimit-Remaining',
    'X-RateLimit-Used',
    'X-RateLimit-Reset',
    'X-RateLimit-Resource',
  ],
  maxAge: 86_400,
});

/** What it adds to every answer, which a 304 must keep. */
export const CORS_HEADERS: readonly string[] = [
  'access-control-allow-origin',
  'access-control-expose-headers',
];
