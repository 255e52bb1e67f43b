export * from './web.js';
export type { Dispatcher } from './transport/undici/dispatch.js';
export { undiciTransport } from './transport/undici/undici.js';
export type { UndiciTransportOptions } from './transport/undici/undici.js';
