import { Client, Endpoint, HttpError, byOffset, session } from '@ethel/core';
import { endpoint, get, link, put } from '@ethel/core';
import type { ClientOptions, Enumeration } from '@ethel/core';

export interface Change {
  id: string;
  seq: number;
}

export class ConflictError extends HttpError {}

const paging = byOffset({
  param: 'skip',
  sizeParam: 'limit',
  size: 10,
  items: 'rows',
  total: 'total_rows',
});

@endpoint('/{name}')
export class Database extends Endpoint {
  name!: string;

  @put('{id}')
  save(id: string, document: object): Promise<{ rev: string }> {
    return this.execute({ json: document });
  }

  @get('_all_docs', { paging })
  documents(): Enumeration<{ id: string }> {
    return this.enumerate();
  }

  /** Each change after `since`, as it happens. */
  @get('_changes')
  changes(since: number = 0): Enumeration<Change> {
    return this.executeStream({ query: { feed: 'continuous', since } });
  }
}

/** CouchDB, signed in with a session cookie. */
export class Couch extends Client {
  constructor(user: { name: string; password: string }, options: ClientOptions) {
    const auth = session({
      login: (api) =>
        api
          .at('_session')
          .post<string[]>({ json: user, read: ({ headers }) => headers.getSetCookie() }),
      apply: ({ headers }, [cookie]) => headers.set('cookie', cookie?.split(';')[0]),
    });
    super({ ...options, auth, errorClasses: { 409: ConflictError } });
  }

  @link(() => Database)
  database(name: string): Database {
    return this.at(Database, { name });
  }
}
