import type { Context } from 'hono';
import { found, notFound } from '../errors.js';
import type { GistRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { VIEWER } from '../store/users.js';

/** The gist that the route's `:id` names, or a 404. */
export function gistAt(context: Context, store: Store): GistRecord {
  return found(store.get(context.req.param('id') ?? ''));
}

/** The same, for changing it. Like GitHub, the sandbox hides what you may not touch behind a 404. */
export function ownGistAt(context: Context, store: Store): GistRecord {
  const gist = gistAt(context, store);
  if (gist.owner !== VIEWER) throw notFound();
  return gist;
}
