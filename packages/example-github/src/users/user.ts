import { Endpoint, endpoint } from '@ethel/core';
import type { Enumeration } from '@ethel/core';
import { Gists } from '../gists/gists.js';
import type { Gist, GistFilter } from '../gists/types.js';

/**
 * A user, as a way to their gists.
 * Nothing here reads the profile itself, so the map shows this path as endpoint-only.
 */
@endpoint('/users/{username}')
export class User extends Endpoint {
  username!: string;

  /** This user's public gists. */
  gists(filter: GistFilter = {}): Enumeration<Gist> {
    return this.at(Gists).publicFor(this.username, filter);
  }
}
