import { Hono } from 'hono';
import { z } from 'zod';
import type { GistChanges } from '../../gists/types.js';
import { signedIn } from '../authentication.js';
import { validationFailed } from '../errors.js';
import type { FieldError } from '../errors.js';
import type { Files } from '../store/records.js';
import type { Store } from '../store/store.js';
import { VIEWER } from '../store/users.js';
import { readBody } from './input.js';
import { gistAt, ownGistAt } from './lookup.js';
import { Presenter } from './presenter.js';

// A lone surrogate could not be put in the file's URL.
const filename = z.string().regex(/^[^/\p{Surrogate}]+$/u);
const content = z.string().regex(/\S/);

const newGist = z.object({
  description: z.string().optional(),
  public: z.union([z.boolean(), z.enum(['true', 'false'])]).optional(),
  files: z.record(filename, z.object({ content })),
});

const gistChanges = z.object({
  description: z.string().optional(),
  files: z.record(filename, z.object({ content, filename }).partial().nullable()).optional(),
});

/** Creating, reading, updating and deleting one gist. */
export function gistRoutes(store: Store): Hono {
  return new Hono()
    .post('/gists', signedIn, async (context) => {
      const body = await readBody(context, 'Gist', newGist);
      const gist = store.create(VIEWER, {
        description: body.description ?? null,
        isPublic: String(body.public) === 'true',
        files: changeFiles(new Map(), body.files),
      });
      const created = new Presenter(context).fullGist(gist);
      return context.json(created, 201, { location: created.url });
    })
    .get('/gists/:id', (context) =>
      context.json(new Presenter(context).fullGist(gistAt(context, store))),
    )
    .patch('/gists/:id', signedIn, async (context) => {
      const { description, files } = await readBody(context, 'Gist', gistChanges);
      const gist = ownGistAt(context, store);
      store.update(gist, {
        description,
        files: files && changeFiles(gist.revisions[0].files, files),
      });
      return context.json(new Presenter(context).fullGist(gist));
    })
    .delete('/gists/:id', signedIn, (context) => {
      store.remove(ownGistAt(context, store));
      return context.body(null, 204);
    });
}

function changeFiles(before: Files, changes: NonNullable<GistChanges['files']>): Files {
  const invalid = (code: FieldError['code']): Error =>
    validationFailed({ resource: 'Gist', field: 'files', code });
  const after = new Map([...before].filter(([name]) => !Object.hasOwn(changes, name)));
  for (const [oldName, change] of Object.entries(changes)) {
    if (!change) continue;
    const name = change.filename ?? oldName;
    const text = change.content ?? before.get(oldName);
    if (text === undefined) throw invalid('missing_field');
    if (after.has(name)) throw invalid('already_exists');
    after.set(name, text);
  }
  if (after.size === 0) throw invalid('missing_field');
  return after;
}
