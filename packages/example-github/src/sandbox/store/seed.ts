import { PURPOSES, REMARKS, SNIPPETS } from './snippets.js';
import { Store } from './store.js';
import { USERS, VIEWER } from './users.js';

/** A gist with a short id for docs to use. It has two commits, two comments, a fork and stars. */
export const FEATURED_GIST: string = 'aa5a315d';

const HOUR: number = 3_600_000;
const DAY: number = 24 * HOUR;
const FIRST_DAY: number = Date.UTC(2025, 2, 1, 9);
const DAYS: number = 360;

/** A store with the same made-up gists every time: one a day for a year, then the featured one. */
export function seededStore(): Store {
  const store = new Store();
  for (let day = 0; day < DAYS; day++) addDailyGist(store, day);
  addFeaturedGist(store, FIRST_DAY + DAYS * DAY);
  return store;
}

function addDailyGist(store: Store, day: number): void {
  const time = FIRST_DAY + day * DAY;
  const [title, file, content] = pick(SNIPPETS, day);
  // A third are the viewer's, so that their own list is longer than the longest page.
  const owner = day % 3 === 0 ? VIEWER : pick(USERS.slice(1), day);
  const description = title + pick(PURPOSES, day);
  const files = new Map([[file, content]]);
  const gist = store.create(owner, { description, isPublic: day % 10 !== 4, files }, time);
  if (!gist.isPublic) return;

  const commentCount = Math.max((day % 7) - 3, 0);
  for (let index = 0; index < commentCount; index++) {
    store.comment(gist, pick(USERS, day + index), pick(REMARKS, index), time + (index + 1) * HOUR);
  }
  gist.stargazers = new Set(USERS.filter((_user, index) => day % (8 - index) === 1));
}

function addFeaturedGist(store: Store, time: number): void {
  const hello = (content: string): Map<string, string> => new Map([['hello.ts', content]]);
  const gist = store.create(
    VIEWER,
    {
      id: FEATURED_GIST,
      description: 'Hello, world',
      isPublic: true,
      files: hello("console.log('Hello');\n"),
    },
    time,
  );
  store.fork(gist, 'tiny-tools', time + HOUR);
  store.comment(gist, 'shell-notes', 'Hello to whom?', time + 2 * HOUR);
  store.update(gist, { files: hello("console.log('Hello, world');\n") }, time + 3 * HOUR);
  store.comment(gist, VIEWER, 'To everyone, now.', time + 4 * HOUR);
  gist.stargazers = new Set(['shell-notes', 'tiny-tools']);
}

function pick<T>(choices: readonly T[], index: number): T {
  return choices[index % choices.length]!;
}
