export { rateLimit } from './rate-limit.js';
export type { RateLimitOptions } from './rate-limit.js';
export { redisStore } from './redis-store.js';
export type { RedisClient } from './redis-store.js';
export type { RateLimitStore } from './store.js';
