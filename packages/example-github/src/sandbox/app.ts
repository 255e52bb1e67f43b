import { Hono } from 'hono';
import { RETAINED_304_HEADERS, etag } from 'hono/etag';
import { authenticate, signedIn } from './authentication.js';
import { CORS_HEADERS, allowBrowsers } from './cors.js';
import { answerError, notFound } from './errors.js';
import { commentRoutes } from './rest/comments.js';
import { gistRoutes } from './rest/gists.js';
import { historyRoutes } from './rest/history.js';
import { listRoutes } from './rest/lists.js';
import { starRoutes } from './rest/stars.js';
import type { Store } from './store/store.js';

/** The sandbox's routes over one store. */
export function createApp(store: Store): Hono {
  return (
    new Hono()
      .use(allowBrowsers, authenticate)
      .get('*', etag({ weak: true, retainedHeaders: [...RETAINED_304_HEADERS, ...CORS_HEADERS] }))
      .post('/graphql', signedIn, async (context) => {
        // Loading graphql-yoga takes longer than starting all the rest.
        const { answerGraphQL } = await import('./graphql/server.js');
        return answerGraphQL(context.req.raw, store);
      })
      // The first match wins: `/gists/public` comes before `/gists/:id`, and `/gists/:id/:sha` last.
      .route('/', listRoutes(store))
      .route('/', gistRoutes(store))
      .route('/', commentRoutes(store))
      .route('/', starRoutes(store))
      .route('/', historyRoutes(store))
      .notFound((context) => answerError(notFound(), context))
      .onError(answerError)
  );
}
