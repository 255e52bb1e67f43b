// For runtimes that lack parts of both a browser and Node: React Native, and Jest with jsdom.
import { fetchTransport } from '../../fetch.js';
import { callMockedFetch, isFetchMocked } from '../mocked-fetch.js';
import type { Platform } from '../platform.js';
import { httpTransport } from './http.js';

const real = /* @__PURE__ */ fetchTransport();
const mocked = /* @__PURE__ */ fetchTransport({ fetch: callMockedFetch });

export const platform: Platform = {
  transport: (request, context) =>
    (!globalThis.fetch ? httpTransport : isFetchMocked() ? mocked : real)(request, context),
  headers: [],
};
