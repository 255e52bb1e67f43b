import { RequestError } from '../http/errors/errors.js';
import type { ViewOptions } from '../call/options/view-options.js';
import { afterSettling, currentFrame, liveFrame } from './frame.js';
import type { Frame } from './frame.js';
import { clientOf, comesFrom, parentOf } from './identity.js';

export const LOST_FRAME_HINT =
  'Make the call before the first await or then(), and wait inside it: ' +
  'this.execute(async (http) => …). On Node it is enough to declare the method async.';

/** `isFresh` holds until the first microtask, before which none of the method's later parts run. */
type Turn = { isFresh: boolean };

/** Methods that are still running where their frames could not be followed. */
const lost = new WeakMap<object, Map<Frame, Turn>>();
let count = 0;

export function markLost(frame: Frame, result: Promise<unknown>, turn: Turn): Promise<unknown> {
  const frames = lost.get(frame.target) ?? new Map<Frame, Turn>();
  lost.set(frame.target, frames.set(frame, turn));
  count++;
  return afterSettling(result, () => {
    frames.delete(frame);
    count--;
  });
}

/** Whether code with no frame might belong to one of this object's lost frames that pass the test. */
export function mayBeLost(target: object, test: (frame: Frame) => unknown): boolean {
  if (!count) return false;
  for (const [frame, turn] of lost.get(target) ?? []) if (!turn.isFresh && test(frame)) return true;
  return false;
}

/** The frame whose options apply to this object: its own, or that of one it was derived from. */
export function scopeOf(target: object): Frame | undefined {
  return (
    currentFrame() &&
    liveFrame((frame) =>
      // A link may go by way of `this.client`.
      frame.isLeading && !frame.isBuiltIn
        ? clientOf(target) === clientOf(frame.target)
        : comesFrom(target, frame.target),
    )
  );
}

const hasOptions = (frame: Frame): boolean => frame.options?.optional === false;

/** The options of the `with()` through which this object is being used. */
export function optionsOf(
  target: object,
  frame: Frame | undefined = scopeOf(target),
): ViewOptions | undefined {
  if (frame || !count) return frame?.options;
  for (let source: object | undefined = target; source; source = parentOf(source)) {
    if (!mayBeLost(source, hasOptions)) continue;
    throw new RequestError(
      `${source.constructor.name}: a method called through with() is still running, and it cannot be known whether its options apply here`,
      { hint: LOST_FRAME_HINT },
    );
  }
  return undefined;
}
