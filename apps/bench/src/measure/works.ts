import type { How, Subject } from '../clients/subject.js';
import {
  EVENT_COUNT,
  IDS,
  TOKEN,
  LARGE_COUNT,
  LINKED_PAGES,
  PAGE_SIZE,
  SLOW_PAGES,
  items,
} from '../server/data.js';
import type { Item } from '../server/data.js';

/** One call, with the check of its result. */
export type Work = (subject: Subject, index: number) => Promise<void>;

const samples = items(0, IDS);

function checkItem(value: unknown, id: number): void {
  if ((value as Item | undefined)?.id !== id)
    throw new Error(`Expected item ${id}, but got ${JSON.stringify(value)}`);
}

function checkList(value: unknown, count: number): void {
  const list = value as Item[];
  if (list.length !== count) throw new Error(`Expected ${count} items, but got ${list.length}`);
  list.forEach(checkItem);
}

/** A reply as real services send it. `how` gives what else the call has. */
function real(kind: string, how?: () => How): Work {
  return async (subject, index) => {
    const id = kind === 'page' ? 0 : index % IDS;
    checkItem(await subject.real!(kind, id, how?.() ?? {}), id);
  };
}

async function missing(subject: Subject, index: number): Promise<void> {
  try {
    await subject.real!('missing', index % IDS, {});
  } catch (error) {
    if ((error as { status?: number }).status === 404) return;
  }
  throw new Error('Expected a 404');
}

async function events(subject: Subject): Promise<void> {
  let count = 0;
  for await (const { choices } of await subject.events!()) if (choices[0]!.delta.content) count++;
  if (count !== EVENT_COUNT) throw new Error(`Expected ${EVENT_COUNT} events, but got ${count}`);
}

export const WORKS = {
  plain: real('plain'),
  gzip: real('gzip'),
  brotli: real('br'),
  page: real('page'),
  realistic: real('gzip', () => ({ signal: new AbortController().signal })),
  asUser: real('plain', () => ({ signal: new AbortController().signal, token: TOKEN })),
  logged: real('plain', () => ({ isLogged: true })),
  missing,
  events,
  get: async (subject, index) => checkItem(await subject.get(index % IDS), index % IDS),
  getAsync: async (subject, index) =>
    checkItem(await (subject.getAsync?.(index % IDS) ?? subject.get(index % IDS)), index % IDS),
  post: async (subject, index) => checkItem(await subject.post(samples[index % IDS]!), index % IDS),
  large: async (subject) => checkList(await subject.large(), LARGE_COUNT),
  paginate: async (subject) => checkList(await subject.paginate!(), LINKED_PAGES * PAGE_SIZE),
  sequential: async (subject) => checkList(await subject.slowPages!(0), SLOW_PAGES * PAGE_SIZE),
  prefetch: async (subject) => checkList(await subject.slowPages!(8), SLOW_PAGES * PAGE_SIZE),
} satisfies Record<string, Work>;
