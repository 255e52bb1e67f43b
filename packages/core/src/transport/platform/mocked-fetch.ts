import { RequestError } from '../../http/errors/errors.js';
import { stringifyJson } from '../../http/json/stringify.js';

const globals = globalThis as Record<PropertyKey, unknown>;

/** What mocking tools put on their functions: Vitest, Jest, Node, Sinon, Jasmine and fetch-mock. */
const MARKS = ['_isMockFunction', 'mock', 'isSinonProxy', 'calls', 'fetchMock'];

/** msw 3 and nock 15 share a library of interceptors, which lists the active ones globally. */
export function areSocketsIntercepted(): boolean {
  const active = globals.__MSW_INTERCEPTORS_REGISTRY as
    | Map<symbol, { readyState: string }>
    | undefined;
  return [...(active?.values() ?? [])].some(({ readyState }) => readyState === 'ACTIVE');
}

/** For msw 2 and nock 14, that library keeps its interceptor under a global symbol. */
function isIntercepted(): boolean {
  const isInterceptor = (key: symbol): unknown =>
    /^fetch(-interceptor)?$/.test(key.description ?? '') && globals[key];
  return areSocketsIntercepted() || Object.getOwnPropertySymbols(globals).some(isInterceptor);
}

/** Mostly by what a runner leaves in its own process, since child processes inherit its variables. */
function isUnderTest(): boolean {
  return (
    '__vitest_worker__' in globals ||
    Symbol.for('jest-native-promise') in globals ||
    (typeof globals.describe === 'function' && typeof globals.it === 'function') ||
    !!globalThis.process?.env?.NODE_TEST_CONTEXT
  );
}

/** Node's `fetch`, or that of happy-dom's window. */
function isOriginal(fetch: Function): boolean {
  return (
    /internal\/deps\/undici|lazyUndici/.test(Function.prototype.toString.call(fetch)) ||
    ('happyDOM' in globals && fetch.name === 'bound fetch')
  );
}

let lastFetch: unknown;
let wasMocked = false;

/**
 * Whether a test has put something in the place of `fetch`. Frameworks and monitoring tools replace
 * it too, so outside a test runner the replacement must show that it is a mock.
 */
export function isFetchMocked(): boolean {
  const { fetch } = globals;
  if (fetch !== lastFetch) {
    lastFetch = fetch;
    wasMocked =
      typeof fetch === 'function' &&
      !isOriginal(fetch) &&
      (MARKS.some((mark) => Reflect.get(fetch, mark)) || isUnderTest() || isIntercepted());
  }
  return wasMocked;
}

/** Tests often answer with only the members of a `Response` that their own code reads. */
export async function callMockedFetch(url: string, init: RequestInit): Promise<Response> {
  const reply = (await fetch(url, init)) as Partial<Response> | undefined;
  if (reply?.arrayBuffer && reply.headers) return reply as Response;
  if (!reply || !(reply.json || reply.text || reply.status)) {
    throw new RequestError('the mock of fetch gave no response', {
      hint: 'Have it resolve to a Response.',
    });
  }
  const text = reply.json ? stringifyJson(await reply.json()) : await reply.text?.();
  const type = reply.json && { 'content-type': 'application/json' };
  return {
    status: reply.status ?? (reply.ok === false ? 500 : 200),
    headers: reply.headers && Symbol.iterator in reply.headers ? reply.headers : type,
    arrayBuffer: async () => new TextEncoder().encode(text),
  } as unknown as Response;
}
