import { GraphQLEndpoint, byConnection, post } from '@ethel/core';
import type { Enumeration } from '@ethel/core';
import { ADD_STAR, MY_GISTS, REMOVE_STAR, USER_GIST, USER_GISTS } from './documents.js';
import type { GistNode, GistPrivacy, GistStars } from './types.js';

interface StarChange {
  change: { starrable: GistStars };
}

/** Gists through the GraphQL API, which counts their stars too. It always needs a token. */
export class GistGraph extends GraphQLEndpoint {
  /** Your gists, the most recently updated first. */
  @post({ paging: byConnection({ path: 'viewer.gists' }) })
  mine(privacy: GistPrivacy = 'ALL'): Enumeration<GistNode> {
    return this.enumerateQuery<GistNode>(MY_GISTS, { privacy });
  }

  /** A user's public gists, the most recently updated first. */
  @post({ paging: byConnection({ path: 'user.gists' }) })
  publicFor(login: string): Enumeration<GistNode> {
    return this.enumerateQuery<GistNode>(USER_GISTS, { login });
  }

  /** One gist of a user, or `null` if they have none of that name. */
  @post()
  async withName(login: string, name: string): Promise<GistNode | null> {
    const data = await this.query<{ user: { gist: GistNode | null } }>(USER_GIST, { login, name });
    return data.user.gist;
  }

  /** Stars the gist that has this node id. */
  @post()
  async star(id: string): Promise<GistStars> {
    const data = await this.mutate<StarChange>(ADD_STAR, { id });
    return data.change.starrable;
  }

  /** Takes your star from the gist that has this node id. */
  @post()
  async unstar(id: string): Promise<GistStars> {
    const data = await this.mutate<StarChange>(REMOVE_STAR, { id });
    return data.change.starrable;
  }
}
