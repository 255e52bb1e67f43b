/** A gist in the GraphQL API, with the fields that this SDK asks for. */
export interface GistNode {
  /** What the REST API calls `node_id`. */
  id: string;
  /** What the REST API calls `id`. */
  name: string;
  description: string | null;
  isPublic: boolean;
  updatedAt: string;
  stargazerCount: number;
  viewerHasStarred: boolean;
  comments: { totalCount: number };
  /** The first ten files. */
  files: GistFileNode[] | null;
}

export interface GistFileNode {
  name: string | null;
  size: number | null;
  language: { name: string } | null;
}

/** The stars of a gist, after a change to them. */
export type GistStars = Pick<GistNode, 'stargazerCount' | 'viewerHasStarred'>;

export type GistPrivacy = 'ALL' | 'PUBLIC' | 'SECRET';
