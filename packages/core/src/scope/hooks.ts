import { toViewOptions } from '../call/options/view-options.js';
import type { ViewOptions } from '../call/options/view-options.js';
import { Frame, liveFrame } from './frame.js';
import type { AnyFunction } from './frame.js';
import { callInFrame, methodOf } from './method.js';

/**
 * Runs a hook. Calls that it makes itself, as for a token, go to the same base URL and transport
 * as the call it serves, but take none of that call's other options.
 */
export function runHook(
  owner: object,
  hook: AnyFunction,
  args: unknown[],
  options: ViewOptions | undefined,
): unknown {
  const { base, transport } = options?.overrides ?? {};
  if (!base && !transport) return Reflect.apply(hook, owner, args);
  const inherited = toViewOptions({ transport }, true);
  if (base) inherited.overrides.base = base;
  inherited.preview = options!.preview;
  const frame = new Frame(owner, inherited);
  frame.isLeading = true;
  return callInFrame(frame, methodOf(hook), owner, args);
}

/** Runs a function that is part of a method, such as the argument of `execute`, with its options. */
export function runWithOptions(
  target: object,
  options: ViewOptions | undefined,
  body: AnyFunction,
  args: unknown[],
): unknown {
  return options
    ? callInFrame(new Frame(target, options), methodOf(body, true), undefined, args)
    : Reflect.apply(body, undefined, args);
}

/** Lets a lazy operator's callback keep the `with()` options of the method that wrote it. */
export function keepOptions<F extends AnyFunction>(callback: F): F {
  const frame = liveFrame(({ isBuiltIn }) => !isBuiltIn);
  if (!frame?.options) return callback;
  const { target, options } = frame;
  const method = methodOf(callback);
  return ((...args) => callInFrame(new Frame(target, options), method, undefined, args)) as F;
}
