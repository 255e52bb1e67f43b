// Calls a server as fast as a rate limit shared through Redis allows, until it is killed.
import { Client } from '@ethel/core';
import { rateLimit, redisStore } from '@ethel/layers';
import { createClient } from 'redis';

const [baseUrl = '', path = '', perSecond, name] = process.argv.slice(2);
const redis = await createClient({ socket: { path, tls: false } }).connect();
const layers = [rateLimit({ perSecond: Number(perSecond), store: redisStore(redis) })];
const work = new Client({ baseUrl, layers, retry: false }).at(name!);

process.once('disconnect', () => process.exit());
process.once('message', () => {
  const loop = async (): Promise<never> => {
    for (;;) await work.get().catch(() => {});
  };
  for (let caller = 0; caller < 20; caller++) void loop();
  process.send!('started');
});
process.send!(process.pid);
