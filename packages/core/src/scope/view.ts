import { mergeViewOptions } from '../call/options/view-options.js';
import type { ViewOptions } from '../call/options/view-options.js';
import { Frame, enter, frameOf, isUnfinished } from './frame.js';
import type { AnyFunction } from './frame.js';
import { LINEAGE, ROLE, clientOf } from './identity.js';
import { optionsOf, scopeOf } from './lost.js';
import { callInFrame, methodOf } from './method.js';

const VIEW = Symbol();

/** The wrappers that decorators put around methods, which make their own frames, to their bodies. */
export const wrappers = new WeakMap<AnyFunction, AnyFunction>();

/** Calls the real object, which `#private` members need, inside a frame that holds the options. */
class ViewHandler implements ProxyHandler<object> {
  readonly #options: ViewOptions;

  constructor(options: ViewOptions) {
    this.#options = options;
  }

  get(target: object, key: string | symbol): unknown {
    const options = this.#options;
    if (key === VIEW) return [target, options];
    if (key === LINEAGE || key === 'constructor') return Reflect.get(target, key);
    let owner: object | null = target;
    while (owner && !Object.hasOwn(owner, key))
      owner = Object.getPrototypeOf(owner) as object | null;
    if (!owner) return undefined;

    const { get, value } = Object.getOwnPropertyDescriptor(owner, key) as {
      get?: AnyFunction;
      value?: unknown;
    };
    if (!get && typeof value !== 'function') return share(value, target, options);
    const body = get ?? (value as AnyFunction);
    const isBuiltIn = Object.hasOwn(owner, ROLE) || wrappers.has(body);

    function call(args: unknown[]): unknown {
      // A view that is kept in a field is also under the options of the method that uses it.
      const outer = scopeOf(target);
      const all = combine(outer?.options, options);
      const frame = new Frame(target, all, frameOf(target)?.executing);
      frame.isBuiltIn = isBuiltIn;
      frame.isLeading = isBuiltIn || !!get;
      return run(frame, body, args, outer?.isLeading ? options : all);
    }
    return get
      ? call([])
      : new Proxy(body, { apply: (_body, _self, args: unknown[]) => call(args) });
  }

  set(target: object, key: string | symbol, value: unknown): boolean {
    return Reflect.set(target, key, value);
  }
}

/** The object, seen with options. */
export function view<T extends object>(target: T, options: ViewOptions): T {
  return new Proxy<T>(target, new ViewHandler(options));
}

/** The inner options may already hold the outer ones, and no listener may run twice. */
function combine(outer: ViewOptions | undefined, inner: ViewOptions): ViewOptions {
  if (!outer || outer === inner) return inner;
  const all = mergeViewOptions(outer, inner);
  for (const key of ['headers', 'signals', 'onResponse'] as const) {
    all[key] = [...new Set<unknown>(all[key])] as never;
  }
  // A preview sends nothing, whatever transport the SDK asks for.
  if (outer.preview) all.overrides.transport = outer.overrides.transport!;
  return all;
}

/** Options never pass to another client: they may hold credentials. */
function shareOne(value: unknown, source: object, options: ViewOptions): unknown {
  const client = clientOf(value);
  if (!client || client !== clientOf(source)) return value;
  const [real, own] = (value as { [VIEW]?: [object, ViewOptions] })[VIEW] ?? [value, options];
  return view(real as object, combine(options, own));
}

/** Gives the options to an endpoint, or to those in a list or a record such as `{ users, teams }`. */
function share(value: unknown, source: object, options: ViewOptions): unknown {
  const isList = Array.isArray(value);
  const isGroup = isList || (!!value && Object.getPrototypeOf(value) === Object.prototype);
  if (!isGroup || !Object.values(value as object).some(clientOf)) {
    return shareOne(value, source, options);
  }
  const group = Object.assign(isList ? [] : {}, value) as Record<string, unknown>;
  for (const key in group) group[key] = shareOne(group[key], source, options);
  return group;
}

/** Calls a member of the frame's target, and gives `options` to the endpoints that it returns. */
function run(frame: Frame, body: AnyFunction, args: unknown[], options?: ViewOptions): unknown {
  const { target, isBuiltIn } = frame;
  const give = (value: unknown): unknown => (options ? share(value, target, options) : value);
  try {
    const result = isBuiltIn
      ? enter(frame, body, target, args)
      : callInFrame(frame, methodOf(body), target, args);
    return isUnfinished(frame, result) ? result.then(give) : give(result);
  } finally {
    frame.isDone ||= isBuiltIn;
  }
}

/** Calls a link, or Ethel's own code that derives, with the options that `source` is used with. */
export function lead(
  source: object,
  body: AnyFunction,
  args: unknown[] = [],
  isBuiltIn: boolean = true,
): unknown {
  const outer = scopeOf(source);
  const options = optionsOf(source, outer);
  if (!options) return Reflect.apply(body, source, args);
  const frame = new Frame(source, options, frameOf(source)?.executing);
  frame.isBuiltIn = isBuiltIn;
  frame.isLeading = true;
  return run(frame, body, args, outer!.isLeading ? undefined : options);
}

/** `with()` itself. */
export function withOptions<T extends object>(target: T, options: ViewOptions): T {
  return lead(target, () => view(target, options)) as T;
}
