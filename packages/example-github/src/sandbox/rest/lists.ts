import { Hono } from 'hono';
import type { Context } from 'hono';
import { isSignedIn, signedIn } from '../authentication.js';
import { found } from '../errors.js';
import type { GistRecord } from '../store/records.js';
import type { Store } from '../store/store.js';
import { VIEWER, findUser } from '../store/users.js';
import { readSince } from './input.js';
import { answerPage } from './paging.js';
import { Presenter } from './presenter.js';

/** The four lists of gists. */
export function listRoutes(store: Store): Hono {
  function list(context: Context, test: (gist: GistRecord) => boolean): Response {
    const since = readSince(context);
    const present = new Presenter(context);
    const gists = store.where((gist) => gist.updatedAt > since && test(gist));
    return answerPage(context, gists, (gist) => present.gist(gist));
  }

  return new Hono()
    .get('/gists', (context) =>
      list(
        context,
        isSignedIn(context) ? (gist) => gist.owner === VIEWER : (gist) => gist.isPublic,
      ),
    )
    .get('/gists/public', (context) => list(context, (gist) => gist.isPublic))
    .get('/gists/starred', signedIn, (context) =>
      list(context, (gist) => gist.stargazers.has(VIEWER)),
    )
    .get('/users/:username/gists', (context) => {
      const owner = found(findUser(context.req.param('username')));
      return list(context, (gist) => gist.owner === owner && gist.isPublic);
    });
}
