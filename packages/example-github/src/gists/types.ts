import type { Account } from '../users/types.js';

/** A gist as lists give it: its files have no content. Times are in ISO 8601. */
export interface Gist {
  id: string;
  /** The gist's id in the GraphQL API. */
  node_id: string;
  description: string | null;
  /** A secret gist is in no public list, but anyone who has its id can read it. */
  public: boolean;
  owner?: Account;
  files: Record<string, GistFile>;
  /** Whether `files` leaves some files out. */
  truncated?: boolean;
  /** The number of comments. */
  comments: number;
  comments_enabled?: boolean;
  created_at: string;
  updated_at: string;
  url: string;
  html_url: string;
  comments_url: string;
  commits_url: string;
  forks_url: string;
  git_pull_url: string;
  git_push_url: string;
}

export interface GistFile {
  filename: string;
  /** The media type. */
  type: string;
  language?: string | null;
  /** In bytes. */
  size: number;
  raw_url: string;
}

/** A gist with the content of its files. */
export interface FullGist extends Gist {
  files: Record<string, FullGistFile>;
  fork_of?: Gist | null;
}

export interface FullGistFile extends GistFile {
  content: string;
  /** Whether `content` is only the start of the file. The whole is at `raw_url`. */
  truncated: boolean;
}

export interface NewGist {
  /** By file name; at least one. */
  files: Record<string, { content: string }>;
  description?: string;
  /** A gist is secret unless this is true. */
  public?: boolean;
}

export interface GistChanges {
  description?: string;
  /** By present name: `content` writes a file, `filename` renames it, `null` deletes it. */
  files?: Record<string, { content?: string; filename?: string } | null>;
}

export interface GistFilter {
  /** Only gists last updated after this time. */
  since?: Date;
}

export interface GistPage extends GistFilter {
  /** Counted from 1. */
  page?: number;
  /** 30 by default, and at most 100. */
  perPage?: number;
}

export interface GistComment {
  id: number;
  node_id: string;
  body: string;
  /** `null` when the account has been deleted. */
  user: Account | null;
  /** How the author is related to the gist, such as `OWNER` or `NONE`. */
  author_association: string;
  created_at: string;
  updated_at: string;
  url: string;
}

export interface GistCommit {
  /** The `sha` that `Gists.revision` takes. */
  version: string;
  user: Account | null;
  /** In lines. */
  change_status: { total?: number; additions?: number; deletions?: number };
  committed_at: string;
  url: string;
}
