import { toViewOptions } from '../options/view-options.js';
import type { ViewOptions } from '../options/view-options.js';
import { Frame, currentFrame } from './frame.js';
import type { AnyFunction } from './frame.js';
import { callInFrame, methodOf } from './method.js';

/**
 * Runs a `configure` hook. Calls that it makes itself, as for a token, go to the same base URL
 * and transport as the call it configures, but take none of that call's other options.
 */
export function runHook<Draft>(
  owner: { configure(http: Draft): unknown },
  draft: Draft,
  options: ViewOptions | undefined,
): unknown {
  if (!options?.overrides.base && !options?.overrides.transport) return owner.configure(draft);
  const inherited = toViewOptions({ transport: options.overrides.transport }, true);
  if (options.overrides.base) inherited.overrides.base = options.overrides.base;
  inherited.preview = options.preview;
  const hook = (owner as { configure: AnyFunction }).configure;
  return callInFrame(new Frame(owner, inherited), methodOf(hook), owner, [draft]);
}

/** Lets a lazy operator's callback keep the `with()` options of the method that wrote it. */
export function keepOptions<F extends AnyFunction>(callback: F): F {
  let frame = currentFrame();
  while (frame?.isBuiltIn) frame = frame.parent;
  if (!frame?.options || frame.isDone) return callback;
  const { target, options } = frame;
  const method = methodOf(callback);
  return ((...args) => callInFrame(new Frame(target, options), method, undefined, args)) as F;
}
