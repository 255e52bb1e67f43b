import { Endpoint, HttpError, del, endpoint, get, put } from '@ethel/core';

/** Your star on a gist. */
@endpoint('/gists/{gistId}/star')
export class GistStar extends Endpoint {
  gistId!: string;

  /** Whether you have starred the gist. */
  @get()
  async exists(): Promise<boolean> {
    try {
      await this.execute<void>();
      return true;
    } catch (error) {
      // GitHub says yes with 204 and no with 404.
      if (error instanceof HttpError && error.status === 404) return false;
      throw error;
    }
  }

  /** Stars the gist. */
  @put()
  add(): Promise<void> {
    return this.execute<void>();
  }

  /** Takes your star away. */
  @del()
  remove(): Promise<void> {
    return this.execute<void>();
  }
}
