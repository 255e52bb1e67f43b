import type { Subject } from '../clients/subject.js';
import { IDS, LARGE_COUNT, LINKED_PAGES, PAGE_SIZE, SLOW_PAGES, items } from '../server/data.js';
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

export const WORKS = {
  get: async (subject, index) => checkItem(await subject.get(index % IDS), index % IDS),
  getAsync: async (subject, index) =>
    checkItem(await (subject.getAsync?.(index % IDS) ?? subject.get(index % IDS)), index % IDS),
  post: async (subject, index) => checkItem(await subject.post(samples[index % IDS]!), index % IDS),
  large: async (subject) => checkList(await subject.large(), LARGE_COUNT),
  paginate: async (subject) => checkList(await subject.paginate!(), LINKED_PAGES * PAGE_SIZE),
  sequential: async (subject) => checkList(await subject.slowPages!(0), SLOW_PAGES * PAGE_SIZE),
  prefetch: async (subject) => checkList(await subject.slowPages!(8), SLOW_PAGES * PAGE_SIZE),
} satisfies Record<string, Work>;
