import { EnumeratingEndpoint, endpoint } from '@ethel/core';
import type { RequestDraft } from '@ethel/core';
import { paging } from '../paging.js';
import type { Gist } from './types.js';

/** What the lists of gists share. Each subclass adds only its path. */
export abstract class GistFeed extends EnumeratingEndpoint<Gist> {
  /** Only gists last updated after this time. */
  since?: Date;

  override configure(http: RequestDraft): void {
    http.query.since = this.since;
  }
}

/** Public gists, the most recently updated first. GitHub lists up to 3,000. */
@endpoint('/gists/public', { paging })
export class PublicGists extends GistFeed {}

/** The gists that you have starred. */
@endpoint('/gists/starred', { paging })
export class StarredGists extends GistFeed {}
