import expressPouchDB from 'express-pouchdb';
import memory from 'pouchdb-adapter-memory';
import PouchDB from 'pouchdb-core';
import mapReduce from 'pouchdb-mapreduce';
import replication from 'pouchdb-replication';
import { listen } from './listen.js';

const InMemory = PouchDB.plugin(memory)
  .plugin(mapReduce)
  .plugin(replication)
  .defaults({ adapter: 'memory' });

const app = expressPouchDB({ inMemoryConfig: true });
await app.setPouchDB(InMemory);

// With security on, express-pouchdb 4.2 crashes at the request that creates a database.
for (const name of ['drafts', 'notes', 'feed']) await new InMemory(name).info();

await listen(() => app);
