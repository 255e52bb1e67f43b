import { Hono } from 'hono';
import { signedIn } from '../authentication.js';
import { notFound } from '../errors.js';
import type { Store } from '../store/store.js';
import { VIEWER } from '../store/users.js';
import { gistAt } from './lookup.js';

/** The viewer's star on a gist. */
export function starRoutes(store: Store): Hono {
  return new Hono()
    .get('/gists/:id/star', signedIn, (context) => {
      if (!gistAt(context, store).stargazers.has(VIEWER)) throw notFound();
      return context.body(null, 204);
    })
    .put('/gists/:id/star', signedIn, (context) => {
      gistAt(context, store).stargazers.add(VIEWER);
      return context.body(null, 204);
    })
    .delete('/gists/:id/star', signedIn, (context) => {
      gistAt(context, store).stargazers.delete(VIEWER);
      return context.body(null, 204);
    });
}
