import { fetchTransport } from '../fetch.js';
import type { Platform } from './platform.js';

export const platform: Platform = { transport: /* @__PURE__ */ fetchTransport(), headers: [] };
