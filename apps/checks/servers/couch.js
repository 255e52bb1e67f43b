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

await listen(() => expressPouchDB(InMemory, { inMemoryConfig: true }));
