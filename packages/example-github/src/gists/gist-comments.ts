/* eslint-disable no-unused-vars -- Ethel itself puts the arguments into the path. */
import { EnumeratingEndpoint, del, endpoint, get, patch, post } from '@ethel/core';
import { paging } from '../paging.js';
import type { GistComment } from './types.js';

/** The comments on a gist. */
@endpoint('/gists/{gistId}/comments', { paging })
export class GistComments extends EnumeratingEndpoint<GistComment> {
  gistId!: string;

  /** One comment. */
  @get('{commentId}')
  withId(commentId: number): Promise<GistComment> {
    return this.execute<GistComment>();
  }

  /** Adds a comment, written in Markdown. */
  @post()
  create(body: string): Promise<GistComment> {
    return this.execute<GistComment>({ json: { body } });
  }

  /** Replaces the text of a comment. */
  @patch('{commentId}')
  update(commentId: number, body: string): Promise<GistComment> {
    return this.execute<GistComment>({ json: { body } });
  }

  /** Deletes a comment. */
  @del('{commentId}')
  remove(commentId: number): Promise<void> {
    return this.execute<void>();
  }
}
