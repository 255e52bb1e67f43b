import { RequestError } from '../errors/errors.js';
import type { ViewOptions } from '../options/view-options.js';
import { afterSettling, frameOf } from './frame.js';
import type { Frame } from './frame.js';

export const LOST_FRAME_HINT =
  'Make the call before the first await or then(), and wait inside it: ' +
  'this.execute(async (http) => …). On Node it is enough to declare the method async.';

/** Methods that are still running where their frames could not be followed. */
const lost = new WeakMap<object, Set<Frame>>();
let count = 0;

/** `isFresh` holds until the first microtask, before which none of the method's later parts run. */
export function markLost(
  frame: Frame,
  result: Promise<unknown>,
  turn: { isFresh: boolean },
): Promise<unknown> {
  const frames = lost.get(frame.target) ?? new Set();
  lost.set(frame.target, frames.add(frame));
  turns.set(frame, turn);
  count++;
  return afterSettling(result, () => {
    frames.delete(frame);
    count--;
  });
}

const turns = new WeakMap<Frame, { isFresh: boolean }>();

/** Whether code with no frame might belong to one of this object's lost frames that pass the test. */
export function mayBeLost(target: object, test: (frame: Frame) => unknown): boolean {
  if (!count) return false;
  return [...(lost.get(target) ?? [])].some((frame) => !turns.get(frame)!.isFresh && test(frame));
}

const hasOptions = (frame: Frame): boolean => frame.options?.optional === false;

/** The options of the `with()` through which this object is being used. */
export function optionsOf(
  target: object,
  frame: Frame | undefined = frameOf(target),
): ViewOptions | undefined {
  if (!frame && mayBeLost(target, hasOptions)) {
    throw new RequestError(
      `${target.constructor.name}: a method called through with() is still running, and it cannot be known whether its options apply here`,
      { hint: LOST_FRAME_HINT },
    );
  }
  return frame?.options;
}
