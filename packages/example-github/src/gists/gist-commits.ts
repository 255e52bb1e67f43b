import { EnumeratingEndpoint, endpoint } from '@ethel/core';
import { paging } from '../paging.js';
import type { GistCommit } from './types.js';

/** The history of a gist, newest first. */
@endpoint('/gists/{gistId}/commits', { paging })
export class GistCommits extends EnumeratingEndpoint<GistCommit> {
  gistId!: string;
}
