import { createHash } from 'node:crypto';
import { changedLines } from './files.js';
import type { CommentRecord, Files, GistRecord, Revision } from './records.js';

type GistContent = Pick<GistRecord, 'description' | 'isPublic'> & { files: Files };

export function now(): number {
  return Math.floor(Date.now() / 1000) * 1000;
}

/** The sandbox's gists, in memory. Ids come from a counter, so every run gives the same ones. */
export class Store {
  /** In the order of their last update, which keeps changes within one second apart. */
  readonly #gists: Map<string, GistRecord> = new Map();
  #serial: number = 0;

  get(id: string): GistRecord | undefined {
    return this.#gists.get(id);
  }

  /** The gists that pass a test, the most recently updated first. */
  where(test: (gist: GistRecord) => boolean): GistRecord[] {
    return [...this.#gists.values()].filter(test).reverse();
  }

  create(owner: string, content: GistContent & { id?: string }, time: number = now()): GistRecord {
    const gist: GistRecord = {
      id: content.id ?? this.#nextHash().slice(0, 32),
      owner,
      description: content.description,
      isPublic: content.isPublic,
      createdAt: time,
      updatedAt: time,
      revisions: [this.#revision(owner, new Map(), content.files, time)],
      comments: [],
      stargazers: new Set(),
    };
    this.#gists.set(gist.id, gist);
    return gist;
  }

  update(
    gist: GistRecord,
    { description, files }: { description?: string; files?: Files },
    time: number = now(),
  ): void {
    if (files) {
      gist.revisions.unshift(this.#revision(gist.owner, gist.revisions[0].files, files, time));
    }
    gist.description = description ?? gist.description;
    gist.updatedAt = time;
    this.#gists.delete(gist.id);
    this.#gists.set(gist.id, gist);
  }

  fork(gist: GistRecord, owner: string, time: number = now()): GistRecord {
    const { description, isPublic, revisions } = gist;
    const fork = this.create(owner, { description, isPublic, files: revisions[0].files }, time);
    fork.revisions = [...revisions];
    fork.forkOf = gist;
    return fork;
  }

  forksOf(gist: GistRecord): GistRecord[] {
    return this.where((other) => other.forkOf === gist);
  }

  remove(gist: GistRecord): void {
    for (const fork of this.forksOf(gist)) fork.forkOf = undefined;
    this.#gists.delete(gist.id);
  }

  comment(gist: GistRecord, author: string, body: string, time: number = now()): CommentRecord {
    const comment = { id: ++this.#serial, author, body, createdAt: time, updatedAt: time };
    gist.comments.push(comment);
    return comment;
  }

  #revision(author: string, before: Files, files: Files, committedAt: number): Revision {
    return { sha: this.#nextHash(), author, files, committedAt, ...changedLines(before, files) };
  }

  #nextHash(): string {
    return createHash('sha1')
      .update(String(++this.#serial))
      .digest('hex');
  }
}
