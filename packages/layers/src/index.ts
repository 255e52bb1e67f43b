export * from './cache/index.js';
export * from './cookies/index.js';
export * from './rate-limit/index.js';
export * from './tracing/index.js';
