import { Client } from '@ethel/core';
import { beforeAll, expect, test } from 'vitest';
import { useNodeServer } from './fixtures/servers.js';
import { ConflictError, Couch } from './sdks/couch.js';

const server = useNodeServer('couch');
const user = { name: 'admin', password: 'p&ss wörd' };

function connect(as = user) {
  const statuses: string[] = [];
  const couch = new Couch(as, {
    baseUrl: server.url,
    onEvent: (event) =>
      event.type === 'response' && statuses.push(`${event.method} ${event.status}`),
  });
  return {
    couch,
    statuses,
    count: (line: string) => statuses.filter((each) => each === line).length,
  };
}

// Until it has an admin, the server lets anyone do anything.
beforeAll(async () => {
  const anyone = new Client({ baseUrl: server.url });
  const json = { members: { names: [user.name] } };
  for (const name of ['drafts', 'notes', 'feed'])
    await anyone.at('{name}/_security', { name }).put({ json });
  await anyone.at('_config/admins/admin').put({ json: user.password });
});

test('calls at once share one login, and another when the session is no longer valid', async () => {
  const { couch, count } = connect();
  const drafts = couch.database('drafts');
  const save = (...ids: string[]) => Promise.all(ids.map((id) => drafts.save(id, {})));
  await expect(drafts.with({ auth: false }).save('a', {})).rejects.toMatchObject({ status: 401 });
  await save('a', 'b', 'c');
  expect([count('POST 200'), count('PUT 201')]).toEqual([1, 3]);

  // The same password gets a new salt, which ends its sessions.
  await couch.at('_config/admins/admin').put({ json: user.password });
  await save('d', 'e', 'f');
  expect([count('POST 200'), count('PUT 201'), count('PUT 401')]).toEqual([2, 6, 4]);
});

test('a wrong password fails the call, and is tried once', async () => {
  const { couch, statuses } = connect({ ...user, password: 'wrong' });
  await expect(couch.database('drafts').save('x', {})).rejects.toMatchObject({ status: 401 });
  expect(statuses).toEqual(['POST 401']);
});

test('documents are paged, and a conflict has its own class', async () => {
  const notes = connect().couch.database('notes');
  const ids = Array.from({ length: 25 }, (_, index) => `n/${index + 10}`);
  await Promise.all(ids.map((id) => notes.save(id, {})));
  expect(
    await notes
      .documents()
      .prefetch(2)
      .map(({ id }) => id)
      .toArray(),
  ).toEqual(ids);
  await expect(notes.save(ids[0]!, {})).rejects.toThrow(ConflictError);
});

test('the continuous feed gives each change as it happens', async () => {
  const feed = connect().couch.database('feed');
  await feed.save('1', {});
  const seen: string[] = [];
  for await (const { id, seq } of feed.with({ timeout: 20_000 }).changes()) {
    if (seen.push(id) === 3) break;
    await feed.save(String(seq + 1), {});
  }
  expect(seen).toEqual(['1', '2', '3']);
  expect(await feed.changes(2).first()).toMatchObject({ id: '3' });
});
