import { RequestError } from '@ethel/core';
import { digest, uniqueName } from '../shared/digest.js';
import { hasMethods } from '../shared/options.js';
import { askStore, backgroundTimer } from '../shared/waiting.js';
import { MemoryBudgets } from './memory-budgets.js';
import type { Quota } from './quota.js';
import { LEASE_TIME, SCRIPT } from './redis-script.js';
import type { Budgets, Limits, RateLimitStore, Ticket, Verdict } from './store.js';

/** A client from node-redis or ioredis. */
export interface RedisClient {
  eval(...args: never[]): unknown;
}

/** While Redis is down, the milliseconds between tries to reach it. */
const RETRY_TIME = 1000;

class RedisBudgets implements Budgets {
  readonly #client: { eval(...args: unknown[]): unknown };
  readonly #process = uniqueName();
  /** Paces this process's requests while Redis is down. */
  readonly #local = new MemoryBudgets();
  /** The ids of the requests that hold a place in Redis, by key. */
  readonly #held = new Map<string, Set<string>>();
  #isRenewing = false;
  #isDown = false;
  #retryAt = 0;

  constructor(client: RedisClient) {
    this.#client = client;
  }

  async take(ticket: Ticket, limits: Limits): Promise<Verdict> {
    const { key, id } = ticket;
    const { interval, burst, concurrency } = limits;
    if (this.#isDown) {
      this.#checkOnRedis(key);
      return this.#local.take(ticket, limits);
    }
    try {
      const values = [this.#process, interval, burst, concurrency === Infinity ? '' : concurrency];
      const [granted, wait] = (await this.#run(key, 'take', id, ...values)) as unknown[];
      if (Number(granted)) this.#hold(ticket);
      return { isGranted: !!Number(granted), wait: Number(wait) };
    } catch (error) {
      this.#fallBack(error);
      return this.#local.take(ticket, limits);
    }
  }

  report(ticket: Ticket, quota: Quota | undefined, isOver: boolean): void {
    const { key, id } = ticket;
    // An order to wait still holds if Redis goes down meanwhile.
    const isHeld = this.#held.get(key)?.has(id);
    if (!isHeld || quota?.remaining === 0) this.#local.report(ticket, quota, isOver);
    if (isHeld) this.#tell(key, 'report', id, isOver, quota?.remaining ?? '', quota?.resetIn ?? '');
    if (isOver) this.#forget(ticket);
  }

  release(ticket: Ticket): void {
    this.#local.release(ticket);
    if (this.#forget(ticket)) this.#tell(ticket.key, 'release', ticket.id);
  }

  #hold({ key, id }: Ticket): void {
    this.#held.set(key, (this.#held.get(key) ?? new Set<string>()).add(id));
    if (!this.#isRenewing) this.#renewLater();
  }

  #forget({ key, id }: Ticket): boolean {
    const ids = this.#held.get(key);
    const wasHeld = !!ids?.delete(id);
    if (!ids?.size) this.#held.delete(key);
    return wasHeld;
  }

  #renewLater(): void {
    this.#isRenewing = this.#held.size > 0;
    if (!this.#isRenewing) return;
    backgroundTimer(() => {
      for (const [key, ids] of this.#held) this.#tell(key, 'renew', ...ids);
      this.#renewLater();
    }, LEASE_TIME / 3);
  }

  #fallBack(error: unknown): void {
    if (this.#isDown) return;
    this.#isDown = true;
    this.#retryAt = Date.now() + RETRY_TIME;
    const reason = error instanceof Error ? error.message || error.name : 'an unknown failure';
    console.warn(
      `Ethel: the rate limit cannot use Redis (${reason}). Until it can, this process paces its own requests.`,
    );
  }

  /** No call waits for this. */
  #checkOnRedis(key: string): void {
    if (Date.now() < this.#retryAt) return;
    this.#retryAt = Date.now() + RETRY_TIME;
    // A release writes, so a server that has become read-only does not count as working.
    this.#run(key, 'release', '').then(
      () => (this.#isDown = false),
      () => {},
    );
  }

  /** If this fails, the place expires by itself, and the next `take` finds out why. */
  #tell(key: string, ...values: unknown[]): void {
    if (!this.#isDown) this.#run(key, ...values).catch(() => {});
  }

  #run(key: string, ...values: unknown[]): Promise<unknown> {
    // The key may be a credential.
    const name = `ethel:rate-limit:1:${digest(key)}`;
    const texts = values.map(String);
    const client = this.#client;
    return askStore(() =>
      hasMethods(client, 'defineCommand')
        ? client.eval(SCRIPT, 1, name, ...texts)
        : client.eval(SCRIPT, { keys: [name], arguments: texts }),
    );
  }
}

/**
 * A store that shares a `rateLimit` between processes and machines. You connect and close the Redis
 * client yourself.
 */
export function redisStore(client: RedisClient): RateLimitStore {
  if (!hasMethods(client, 'eval')) {
    const hint = hasMethods(client, 'then') ? ' This is a promise: await it first.' : '';
    throw new RequestError(`redisStore() takes a client from node-redis or ioredis.${hint}`);
  }
  return { kind: 'redis', budgets: new RedisBudgets(client) };
}
