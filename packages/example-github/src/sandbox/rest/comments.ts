import { Hono } from 'hono';
import type { Context } from 'hono';
import { z } from 'zod';
import { signedIn } from '../authentication.js';
import { found, notFound } from '../errors.js';
import type { CommentRecord, GistRecord } from '../store/records.js';
import { now } from '../store/store.js';
import type { Store } from '../store/store.js';
import { VIEWER } from '../store/users.js';
import { readBody } from './input.js';
import { gistAt } from './lookup.js';
import { answerPage } from './paging.js';
import { Presenter } from './presenter.js';

const commentText = z.object({ body: z.string().min(1).max(65_535) });

/** The comments on a gist. */
export function commentRoutes(store: Store): Hono {
  function commentAt(context: Context): [GistRecord, CommentRecord] {
    const gist = gistAt(context, store);
    const id = context.req.param('commentId');
    return [gist, found(gist.comments.find((comment) => String(comment.id) === id))];
  }

  return new Hono()
    .get('/gists/:id/comments', (context) => {
      const gist = gistAt(context, store);
      const present = new Presenter(context);
      return answerPage(context, gist.comments, (comment) => present.comment(gist, comment));
    })
    .post('/gists/:id/comments', signedIn, async (context) => {
      const { body } = await readBody(context, 'GistComment', commentText);
      const gist = gistAt(context, store);
      const created = new Presenter(context).comment(gist, store.comment(gist, VIEWER, body));
      return context.json(created, 201, { location: created.url });
    })
    .get('/gists/:id/comments/:commentId', (context) =>
      context.json(new Presenter(context).comment(...commentAt(context))),
    )
    .patch('/gists/:id/comments/:commentId', signedIn, async (context) => {
      const { body } = await readBody(context, 'GistComment', commentText);
      const [gist, comment] = commentAt(context);
      if (comment.author !== VIEWER) throw notFound();
      comment.body = body;
      comment.updatedAt = now();
      return context.json(new Presenter(context).comment(gist, comment));
    })
    .delete('/gists/:id/comments/:commentId', signedIn, (context) => {
      const [gist, comment] = commentAt(context);
      if (comment.author !== VIEWER && gist.owner !== VIEWER) throw notFound();
      gist.comments = gist.comments.filter((other) => other !== comment);
      return context.body(null, 204);
    });
}
