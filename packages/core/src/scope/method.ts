import { platform } from '#platform';
import { Frame, enter, follow, followedFrame, isUnfinished } from './frame.js';
import type { AnyFunction } from './frame.js';
import { markLost } from './lost.js';

/** An author's function, and what is known of how it runs. */
export interface Method {
  body: AnyFunction;
  isAsync: boolean;
  /** Whether every call so far was over when it returned. */
  isDirect: boolean | undefined;
}

const methods = new WeakMap<AnyFunction, Method>();

function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
}

/** `isDirect` is what to assume until it has run. */
export function methodOf(body: AnyFunction, isDirect?: boolean): Method {
  let method = methods.get(body);
  if (!method) {
    method = { body, isAsync: tagOf(body) === 'AsyncFunction', isDirect };
    methods.set(body, method);
  }
  return method;
}

/** A generator's body runs in its steps, so each step gets the frame. */
function frameSteps({ target, options, executing }: Frame, result: unknown): unknown {
  const tag = tagOf(result);
  const isAsync = tag === 'AsyncGenerator';
  if (!isAsync && tag !== 'Generator') return result;
  const generator = result as Record<string, AnyFunction>;
  // A queued step goes on in the context of the one before it, so the two need the same frame.
  let frame: Frame | undefined;
  for (const key of ['next', 'return', 'throw']) {
    const step: Method = { body: generator[key]!, isAsync, isDirect: true };
    generator[key] = (...args) => {
      if (!frame?.runs) frame = new Frame(target, options, executing);
      return callInFrame(frame, step, generator, args);
    };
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
  const mayGoOn = method.isAsync || (!!frame.options && !method.isDirect);
  const isFollowed = platform.storage && (mayGoOn || followedFrame());
  const turn = { isFresh: mayGoOn };
  if (mayGoOn && !isFollowed) queueMicrotask(() => (turn.isFresh = false));
  const result = (isFollowed ? follow : enter)(frame, method.body, self, args);
  if (isUnfinished(frame, result)) {
    method.isDirect = false;
    return isFollowed ? result : markLost(frame, result, turn);
  }
  method.isDirect ??= true;
  return result === frame.result ? result : frameSteps(frame, result);
}
