/** Content by file name. */
export type Files = ReadonlyMap<string, string>;

/** Times are milliseconds since 1970, in whole seconds. */
export interface GistRecord {
  id: string;
  owner: string;
  description: string | null;
  isPublic: boolean;
  createdAt: number;
  updatedAt: number;
  /** Newest first. */
  revisions: [Revision, ...Revision[]];
  comments: CommentRecord[];
  stargazers: Set<string>;
  forkOf?: GistRecord;
}

export interface Revision {
  sha: string;
  author: string;
  files: Files;
  additions: number;
  deletions: number;
  committedAt: number;
}

export interface CommentRecord {
  id: number;
  author: string;
  body: string;
  createdAt: number;
  updatedAt: number;
}

/** The id that both APIs use for an object. */
export function nodeId(prefix: string, id: string | number): string {
  return `${prefix}_${Buffer.from(String(id)).toString('base64url')}`;
}

/** A time as GitHub writes it: ISO 8601, in whole seconds. */
export function timestamp(time: number): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, 'Z');
}
