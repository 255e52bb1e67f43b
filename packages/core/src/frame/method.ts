import { platform } from '#platform';
import { Frame, enter, follow, followedFrame, isUnfinished } from './frame.js';
import type { AnyFunction } from './frame.js';
import { markLost } from './lost.js';

/** An author's function, and what is known of how it runs. */
export interface Method {
  body: AnyFunction;
  isAsync: boolean;
  isGenerator: boolean;
  /** Whether every call so far was over when it returned. */
  isDirect: boolean | undefined;
}

const methods = new WeakMap<AnyFunction, Method>();

export function methodOf(body: AnyFunction): Method {
  let method = methods.get(body);
  if (!method) {
    const tag = String((body as { [Symbol.toStringTag]?: string })[Symbol.toStringTag]);
    const isGenerator = tag.includes('Generator');
    method = { body, isAsync: tag === 'AsyncFunction', isGenerator, isDirect: undefined };
    methods.set(body, method);
  }
  return method;
}

/** A generator's body runs in its steps, so each step gets the frame. */
function frameSteps(frame: Frame, generator: Record<string, AnyFunction>): object {
  for (const key of ['next', 'return', 'throw']) {
    const isAsync = Symbol.asyncIterator in generator;
    const step: Method = { body: generator[key]!, isAsync, isGenerator: false, isDirect: true };
    generator[key] = (...args) =>
      callInFrame(new Frame(frame.target, frame.options, frame.executing), step, generator, args);
  }
  return generator;
}

/**
 * Calls an author's function in a frame. The frame is followed across awaits only where that can
 * matter: in an async function, inside another followed frame (which would show through), and
 * through `with()` until the function has shown itself to be direct.
 */
export function callInFrame(
  frame: Frame,
  method: Method,
  self: unknown,
  args: readonly unknown[],
): unknown {
  const { body, isAsync } = method;
  if (method.isGenerator) return frameSteps(frame, Reflect.apply(body, self, args) as never);
  const mayGoOn = isAsync || (!!frame.options && !method.isDirect);
  let result: unknown;
  if (platform.storage && (mayGoOn || followedFrame())) {
    result = follow(frame, body, self, args);
    method.isDirect = method.isDirect !== false && !isUnfinished(frame, result);
    return result;
  }

  const turn = { isFresh: mayGoOn };
  if (mayGoOn) queueMicrotask(() => (turn.isFresh = false));
  result = enter(frame, body, self, args);
  if (!isUnfinished(frame, result)) {
    method.isDirect ??= true;
    return result;
  }
  method.isDirect = false;
  return frame.options || isAsync || !frame.hasExecuted ? markLost(frame, result, turn) : result;
}
