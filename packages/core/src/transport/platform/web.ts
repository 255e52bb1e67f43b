import { fetchTransport } from '../fetch.js';
import type { Platform, Storage } from './platform.js';

type Hooks = { AsyncLocalStorage?: new () => Storage } | undefined;

/** Next.js has `AsyncLocalStorage` as a global, and workerd as a module under `nodejs_compat`. */
function findStorage(): Storage | undefined {
  const hooks = (
    'WebSocketPair' in globalThis
      ? globalThis.process?.getBuiltinModule?.('async_hooks')
      : globalThis
  ) as Hooks;
  // workerd's `disable` only throws.
  return hooks?.AsyncLocalStorage && Object.assign(new hooks.AsyncLocalStorage(), { disable() {} });
}

export const platform: Platform = {
  transport: /* @__PURE__ */ fetchTransport(),
  headers: [],
  storage: /* @__PURE__ */ findStorage(),
};
