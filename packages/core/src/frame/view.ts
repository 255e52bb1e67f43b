import { mergeViewOptions } from '../options/view-options.js';
import type { ViewOptions } from '../options/view-options.js';
import { Frame, enter, frameOf } from './frame.js';
import type { AnyFunction } from './frame.js';
import { ROLE, clientOf } from './identity.js';
import { optionsOf } from './lost.js';
import { callInFrame, methodOf } from './method.js';

const VIEW = Symbol();

/** The wrappers that decorators put around methods. They make their own frames. */
export const wrappers = new WeakSet<AnyFunction>();

/** Calls the real object, which `#private` members need, inside a frame that holds the options. */
class ViewHandler implements ProxyHandler<object> {
  readonly #options: ViewOptions;

  constructor(options: ViewOptions) {
    this.#options = options;
  }

  get(target: object, key: string | symbol): unknown {
    const options = this.#options;
    if (key === VIEW) return [target, options];
    let owner: object | null = target;
    while (owner && !Object.hasOwn(owner, key))
      owner = Object.getPrototypeOf(owner) as object | null;
    if (!owner) return undefined;

    const { get, value } = Object.getOwnPropertyDescriptor(owner, key) as {
      get?: AnyFunction;
      value?: unknown;
    };
    if (get) return viewIfRelated(lead(target, options, get, []), target, options);
    if (typeof value !== 'function' || key === 'constructor') {
      const [real, own] = viewed(value) ?? [value];
      return clientOf(real) === clientOf(target)
        ? view(real as object, mergeViewOptions(own, options))
        : value;
    }

    const isBuiltIn = Object.hasOwn(owner, ROLE) || wrappers.has(value as AnyFunction);
    return new Proxy(value as AnyFunction, {
      apply(body, _self, args: unknown[]): unknown {
        const frame = new Frame(target, options, frameOf(target)?.executing);
        frame.isBuiltIn = isBuiltIn;
        const result = isBuiltIn
          ? enter(frame, body, target, args)
          : callInFrame(frame, methodOf(body), target, args);
        return viewIfRelated(result, target, options);
      },
    });
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    return Reflect.set(target, key, value);
  }
}

function viewed(value: unknown): [object, ViewOptions] | undefined {
  return (value as { [VIEW]?: [object, ViewOptions] } | null | undefined)?.[VIEW];
}

/** The object, seen with options. */
export function view<T extends object>(target: T, options: ViewOptions): T {
  return new Proxy<T>(target, new ViewHandler(options));
}

/** Options never pass to another client: they may hold credentials. */
function viewIfRelated(value: unknown, source: object, options: ViewOptions): unknown {
  return !viewed(value) && clientOf(value) === clientOf(source)
    ? view(value as object, options)
    : value;
}

/**
 * Runs a link or a getter. What it derives stays plain and gets its options afterwards, so that a
 * getter that keeps its endpoint does not keep one caller's options with it.
 */
function lead(target: object, options: ViewOptions, body: AnyFunction, args: unknown[]): unknown {
  const frame = new Frame(target, options, frameOf(target)?.executing);
  frame.derived = [];
  return enter(frame, body, target, args);
}

/** Gives what is derived from `source` the options that `source` is being used with. */
export function handOver<T>(source: object, derived: T): T {
  const frame = frameOf(source);
  const options = optionsOf(source, frame);
  if (!options) return derived;
  if (!frame!.derived) return viewIfRelated(derived, source, options) as T;
  if (clientOf(derived) === clientOf(source)) frame!.derived.push(derived as object);
  return derived;
}

export function callLink(source: object, body: AnyFunction, args: unknown[]): unknown {
  const options = optionsOf(source);
  if (!options) return Reflect.apply(body, source, args);
  // An async link derives after its synchronous part, so it needs a frame that lasts.
  const method = methodOf(body);
  if (method.isAsync) return callInFrame(new Frame(source, options), method, source, args);
  return handOver(source, lead(source, options, body, args));
}

/** `with()` itself. */
export function withOptions<T extends object>(target: T, options: ViewOptions): T {
  return view(target, mergeViewOptions(optionsOf(target), options));
}
