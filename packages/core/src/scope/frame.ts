import { platform } from '#platform';
import type { ViewOptions } from '../call/options/view-options.js';

/** An executing method being called. */
export interface Executing {
  declaration: object;
  args: readonly unknown[];
}

/** What is known about a running method of a client or an endpoint. */
export class Frame {
  readonly parent: Frame | undefined = liveFrame();
  /**
   * In a link, a getter or a hook. What it derives stays plain and is given the options as it
   * leaves, so that an endpoint that is kept does not keep one caller's options.
   */
  isLeading: boolean = false;
  /** The promise of its latest call. A method that returns just this has nothing left to do. */
  result: unknown;
  hasExecuted: boolean = false;
  isBuiltIn: boolean = false;
  isDone: boolean = false;
  /** How many of its runs are being followed: a generator's steps can overlap. */
  runs: number = 0;

  constructor(
    readonly target: object,
    readonly options: ViewOptions | undefined,
    readonly executing?: Executing | undefined,
  ) {}
}

/** The frame of the code that is running synchronously. */
let current: Frame | undefined;
/** How many frames are being followed across awaits. While none is, the storage is off. */
let followed = 0;

export function currentFrame(): Frame | undefined {
  return current ?? followedFrame();
}

export function followedFrame(): Frame | undefined {
  return followed ? (platform.storage!.getStore() as Frame | undefined) : undefined;
}

/** The innermost frame that is not over and passes the test. */
export function liveFrame(test?: (frame: Frame) => boolean): Frame | undefined {
  let frame = currentFrame();
  while (frame && (frame.isDone || (test && !test(frame)))) frame = frame.parent;
  return frame;
}

/** The innermost frame of this object. */
export function frameOf(target: object): Frame | undefined {
  let frame = currentFrame();
  while (frame && frame.target !== target) frame = frame.parent;
  return frame?.isDone ? undefined : frame;
}

export type AnyFunction = (...args: never[]) => unknown;

/** Calls a function in a frame that lasts for its synchronous part. */
export function enter(
  frame: Frame | undefined,
  body: AnyFunction,
  self: unknown,
  args: readonly unknown[],
): unknown {
  const previous = current;
  current = frame;
  try {
    return Reflect.apply(body, self, args);
  } finally {
    current = previous;
    if (previous && frame?.result) previous.result = frame.result;
  }
}

/** Calls a function in a frame that lasts until its promise settles. */
export function follow(
  frame: Frame,
  body: AnyFunction,
  self: unknown,
  args: readonly unknown[],
): unknown {
  const storage = platform.storage!;
  const leave = (): void => {
    frame.isDone = !--frame.runs;
    // Before Node 24, an enabled storage slows every await in the process.
    if (!--followed) storage.disable();
  };
  let result: unknown;
  followed++;
  frame.runs++;
  frame.isDone = false;
  try {
    result = storage.run(frame, () => enter(frame, body, self, args));
  } finally {
    if (!isUnfinished(frame, result)) leave();
  }
  return isUnfinished(frame, result) ? afterSettling(result, leave) : result;
}

/** Whether more of the method may run later. */
export function isUnfinished(frame: Frame, result: unknown): result is Promise<unknown> {
  return result !== frame.result && result instanceof Promise;
}

/** Gives a new promise: listening to the old one would hide a rejection that nobody handles. */
export function afterSettling(promise: Promise<unknown>, action: () => void): Promise<unknown> {
  return promise.then(
    (value) => {
      action();
      return value;
    },
    (error: unknown) => {
      action();
      throw error;
    },
  );
}

/** Runs Ethel's own work, so that neither hooks nor sockets inherit the caller's frame. */
export function outsideFrames(body: AnyFunction, self: unknown, args: readonly unknown[]): unknown {
  return followedFrame()
    ? platform.storage!.run(undefined, () => enter(undefined, body, self, args))
    : enter(undefined, body, self, args);
}

/** Tells the running method which promise its call gave. */
export function noteResult<T>(promise: T): T {
  if (current) current.result = promise;
  return promise;
}
