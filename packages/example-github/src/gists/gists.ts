/* eslint-disable no-unused-vars -- Ethel itself puts the arguments into the path. */
import { Endpoint, del, endpoint, get, link, patch, post } from '@ethel/core';
import type { Enumeration } from '@ethel/core';
import { paging } from '../paging.js';
import { GistComments } from './gist-comments.js';
import { GistCommits } from './gist-commits.js';
import { PublicGists, StarredGists } from './gist-feeds.js';
import { GistForks } from './gist-forks.js';
import { GistStar } from './gist-star.js';
import type { FullGist, Gist, GistChanges, GistFilter, GistPage, NewGist } from './types.js';

/** Gists, and the way to everything that belongs to one. */
@endpoint('/gists')
export class Gists extends Endpoint {
  /** One page of your gists; without a token, of everyone's public ones. */
  @get()
  mine(options: GistPage = {}): Promise<Gist[]> {
    const { since, page, perPage } = options;
    return this.execute<Gist[]>({ query: { since, page, per_page: perPage } });
  }

  /** What `mine` lists, across all its pages. */
  allMine(filter: GistFilter = {}): Enumeration<Gist> {
    return this.enumerate<Gist>(paging, { query: { since: filter.since } });
  }

  /** A user's public gists. */
  @get('/users/{username}/gists', { paging })
  publicFor(username: string, filter: GistFilter = {}): Enumeration<Gist> {
    return this.enumerate<Gist>({ query: { since: filter.since } });
  }

  /** A gist, with the content of its files. */
  @get('{id}')
  withId(id: string): Promise<FullGist> {
    return this.execute<FullGist>();
  }

  /** A gist as it was at one of its commits. */
  @get('{id}/{sha}')
  revision(id: string, sha: string): Promise<FullGist> {
    return this.execute<FullGist>();
  }

  /** Creates a gist. */
  @post()
  create(gist: NewGist): Promise<FullGist> {
    return this.execute<FullGist>({ json: gist });
  }

  /** Changes a gist's description or files. Files that are not named stay as they are. */
  @patch('{id}')
  update(id: string, changes: GistChanges): Promise<FullGist> {
    return this.execute<FullGist>({ json: changes });
  }

  /** Deletes a gist. */
  @del('{id}')
  remove(id: string): Promise<void> {
    return this.execute<void>();
  }

  /** Everyone's public gists. */
  @link(() => PublicGists)
  get public(): PublicGists {
    return this.at(PublicGists);
  }

  /** The gists that you have starred. */
  @link(() => StarredGists)
  get starred(): StarredGists {
    return this.at(StarredGists);
  }

  /** The comments on a gist. */
  @link(() => GistComments)
  comments(gistId: string): GistComments {
    return this.at(GistComments, { gistId });
  }

  /** The history of a gist. */
  @link(() => GistCommits)
  commits(gistId: string): GistCommits {
    return this.at(GistCommits, { gistId });
  }

  /** The forks of a gist. */
  @link(() => GistForks)
  forks(gistId: string): GistForks {
    return this.at(GistForks, { gistId });
  }

  /** Your star on a gist. */
  @link(() => GistStar)
  star(gistId: string): GistStar {
    return this.at(GistStar, { gistId });
  }
}
