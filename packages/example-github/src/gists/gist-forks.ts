import { EnumeratingEndpoint, endpoint, post } from '@ethel/core';
import { paging } from '../paging.js';
import type { Gist } from './types.js';

/** The forks of a gist. */
@endpoint('/gists/{gistId}/forks', { paging })
export class GistForks extends EnumeratingEndpoint<Gist> {
  gistId!: string;

  /** Forks the gist into your account. You cannot fork your own. */
  @post()
  create(): Promise<Gist> {
    return this.execute<Gist>();
  }
}
