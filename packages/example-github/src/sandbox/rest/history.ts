import { Hono } from 'hono';
import { signedIn } from '../authentication.js';
import { ApiError, found } from '../errors.js';
import type { Store } from '../store/store.js';
import { VIEWER } from '../store/users.js';
import { gistAt } from './lookup.js';
import { answerPage } from './paging.js';
import { Presenter } from './presenter.js';

/** The forks, commits and revisions of a gist. */
export function historyRoutes(store: Store): Hono {
  return new Hono()
    .get('/gists/:id/forks', (context) => {
      const present = new Presenter(context);
      const forks = store.forksOf(gistAt(context, store));
      return answerPage(context, forks, (fork) => present.gist(fork));
    })
    .post('/gists/:id/forks', signedIn, (context) => {
      const gist = gistAt(context, store);
      if (gist.owner === VIEWER) {
        throw new ApiError(422, 'You cannot fork your own gist.', [
          { resource: 'Gist', field: 'forks', code: 'unprocessable' },
        ]);
      }
      const created = new Presenter(context).gist(store.fork(gist, VIEWER));
      return context.json(created, 201, { location: created.url });
    })
    .get('/gists/:id/commits', (context) => {
      const gist = gistAt(context, store);
      const present = new Presenter(context);
      return answerPage(context, gist.revisions, (revision) => present.commit(gist, revision));
    })
    .get('/gists/:id/:sha', (context) => {
      const gist = gistAt(context, store);
      const revision = found(gist.revisions.find(({ sha }) => sha === context.req.param('sha')));
      return context.json(new Presenter(context).fullGist(gist, revision));
    });
}
