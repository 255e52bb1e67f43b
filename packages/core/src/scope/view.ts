import { exchangeOptions, mergeViewOptions } from '../call/options/view-options.js';
import type { ViewOptions } from '../call/options/view-options.js';
import { holdsEndpoint, isPlain, mayHideEndpoint } from './holders.js';
import { ROLE, ancestryOf, tagOf } from './identity.js';
import type { AnyFunction } from './identity.js';
import { loanTo, refuseDoubt, underLoan } from './loan.js';
import type { Exchange, Loan } from './loan.js';
import { Scope, runInScope, within } from './scope.js';
import type { Executing } from './scope.js';
import { traitsOf } from './traits.js';

const VIEW = Symbol.for('ethel.view');

/** The wrappers that decorators put around members, which see to options themselves, to their bodies. */
export const wrappers = new WeakMap<AnyFunction, AnyFunction>();

/** A wrapped listener could not be removed again. */
const TAKES_LISTENERS = /^(on|once|off|\w+Listener|(un)?subscribe)$/;

/**
 * An object that already exists, seen with other options: a client, an endpoint, or something that
 * holds one. It is the handler of the proxy that stands for that object.
 */
class View implements ProxyHandler<object>, Exchange {
  #proxy: object | undefined;
  /** So that a function read twice is the same function. */
  #functions: Map<unknown, unknown> | undefined;

  constructor(
    readonly target: object,
    readonly client: object,
    readonly from: ViewOptions | undefined,
    readonly to: ViewOptions | undefined,
  ) {}

  get proxy(): object {
    const { target } = this;
    // A proxy may give nothing but the true values of a frozen object, so it stands for a copy.
    const isOpen = Object.isExtensible(target) || typeof target === 'function';
    return (this.#proxy ??= new Proxy(isOpen ? target : thaw(target), this));
  }

  get(_shown: object, key: string | symbol): unknown {
    if (key === VIEW) return this;
    const { target, proxy } = this;
    let owner: object | null = target;
    while (owner && !Object.hasOwn(owner, key)) owner = Object.getPrototypeOf(owner) as object;
    if (!owner || key === 'constructor' || typeof target === 'function') {
      return Reflect.get(target, key);
    }
    const { get, value, configurable, writable } = Object.getOwnPropertyDescriptor(owner, key) as {
      get?: AnyFunction;
      value?: unknown;
    } & Omit<PropertyDescriptor, 'get' | 'value'>;
    const body = get ?? (value as AnyFunction);
    // Ethel's own members, and those of lists, work with a view for `this`.
    const takesView = Object.hasOwn(owner, ROLE) || wrappers.has(body) || Array.isArray(owner);
    if (get) {
      if (typeof key === 'symbol') return Reflect.get(target, key);
      return takesView ? Reflect.apply(get, proxy, []) : callMember(proxy, get, [], true);
    }
    if (owner === _shown && !configurable && !writable) return value;
    if (typeof value !== 'function') return carry(value, handedDown(this), isPlain(target));

    const isField = owner === target;
    const apply = (_body: unknown, _self: unknown, args: unknown[]): unknown =>
      isField
        ? lend(this, body, args, false)
        : takesView
          ? Reflect.apply(body, proxy, args)
          : callMember(proxy, body, args, false);
    if (!isField) return new Proxy(body, { apply });
    this.#functions ??= new Map();
    if (!this.#functions.has(body)) this.#functions.set(body, new Proxy(body, { apply }));
    return this.#functions.get(body);
  }

  /** What is stored outlives this caller, so it does not keep this caller's options. */
  set(_shown: object, key: string | symbol, value: unknown): boolean {
    const { target, client, from, to } = this;
    const stored = carry(value, { client, from: to, to: from }, false);
    return Reflect.set(target, key, stored);
  }

  apply(body: object, self: unknown, args: unknown[]): unknown {
    return lend(this, body as AnyFunction, args, false, undefined, self);
  }
}

function loanOver({ target, client }: View): Loan | undefined {
  return loanTo(ancestryOf(target) ? target : client);
}

/** The view with the options of the method that is using it, too. */
function lentTo(view: View): View {
  const to = underLoan(view.to, loanOver(view));
  return to === view.to ? view : new View(view.target, view.client, view.from, to);
}

/** The view whose options go to what is reached through it. What may be kept takes no loan. */
function handedDown(view: View): View {
  return loanOver(view)?.keeps ? view : lentTo(view);
}

function thaw(frozen: object): object {
  const copy = Array.isArray(frozen)
    ? []
    : (Object.create(Object.getPrototypeOf(frozen) as object) as object);
  return Object.assign(copy, frozen);
}

function viewBehind(value: unknown): View | undefined {
  return (value as { [VIEW]?: View } | null | undefined)?.[VIEW];
}

/** The object itself, if the value is a view of one. */
export function realOf<T>(value: T): T {
  return (viewBehind(value)?.target as T | undefined) ?? value;
}

/** The options of `with()` that a call by this client or endpoint has now. */
export function optionsFor(self: object): ViewOptions | undefined {
  const view = viewBehind(self);
  if (view) return lentTo(view).to;
  const own = ancestryOf(self)?.options;
  const loan = loanTo(self);
  if (!loan) refuseDoubt(self, own);
  return underLoan(own, loan);
}

/** The options that an endpoint derived from this one is born with. */
export function optionsToHandDown(self: object): ViewOptions | undefined {
  if (!loanTo(realOf(self))?.keeps) return optionsFor(self);
  const view = viewBehind(self);
  return view ? view.to : ancestryOf(self)?.options;
}

/** A client or an endpoint, seen with exactly these options. */
export function seenWith<T extends object>(self: T, options: ViewOptions | undefined): T {
  const target = realOf(self);
  const { client, options: own } = ancestryOf(target)!;
  return options === own ? target : (new View(target, client, own, options).proxy as T);
}

/** `with()` itself. */
export function withOptions<T extends object>(self: T, options: ViewOptions): T {
  return seenWith(self, mergeViewOptions(optionsToHandDown(self), options));
}

/**
 * Gives a view's options to a value that is reached through it. They never pass to another client,
 * since they may hold credentials.
 */
export function carry(
  value: unknown,
  view: Exchange & { client: object },
  mayHide: boolean,
): unknown {
  if (Object(value) !== value) return value;
  const { client, from, to } = view;
  if (from === to) return value;
  const inner = viewBehind(value);
  const ancestry = ancestryOf(value);
  if ((inner ?? ancestry ?? view).client !== client) return value;
  if (ancestry)
    return seenWith(
      value as object,
      exchangeOptions(inner ? inner.to : ancestry.options, from, to),
    );
  if (inner)
    return new View(inner.target, client, inner.from, exchangeOptions(inner.to, from, to)).proxy;
  if (tagOf(value)?.endsWith(' Iterator')) {
    return [...(value as Iterable<unknown>)].map((item) => carry(item, view, mayHide)).values();
  }
  const isHolder = holdsEndpoint(value, client) || (mayHide && mayHideEndpoint(value));
  return isHolder ? new View(value as object, client, from, to).proxy : value;
}

/** Runs a function under a loan of the view's options, and gives those to what comes out of it. */
function lend(
  view: View,
  body: AnyFunction,
  args: readonly unknown[],
  keeps: boolean,
  executing?: Executing,
  self?: unknown,
): unknown {
  const lent = lentTo(view);
  const { target, client, from, to } = lent;
  const { hidesThis, needsRealThis } = traitsOf(body);
  // A link may go by way of `this.client`, and a preview must catch every call.
  const root = keeps || to?.preview || !ancestryOf(target) ? client : target;
  const exempt = to?.preview ? [] : args.map(realOf).filter(ancestryOf);
  const scope = new Scope(target, executing, { root, from, to, exempt, keeps });
  const outward = handedDown(view);
  const give = (value: unknown): unknown => carry(value, outward, hidesThis);
  // A callback is its caller's code. It gets the options only with the objects that it is given.
  const asCaller = (arg: unknown): unknown =>
    typeof arg !== 'function' || to?.preview || TAKES_LISTENERS.test(body.name)
      ? arg
      : new Proxy(arg, {
          apply: (callback, that, given: unknown[]) =>
            within(scope.parent, () => Reflect.apply(callback, give(that), given.map(give))),
        });
  if (typeof target !== 'function') self = keeps || needsRealThis ? target : lent.proxy;
  return runInScope(scope, body, self, args.map(asCaller), give);
}

/** Whether the function uses a field in which an endpoint could hide from the view. */
function usesOpaqueField(target: object, text: string): boolean {
  for (const key of Object.keys(target)) {
    if (
      text.includes(key) &&
      mayHideEndpoint(Object.getOwnPropertyDescriptor(target, key)!.value)
    ) {
      return true;
    }
  }
  return false;
}

/**
 * Calls an author's method, getter or link with the options that `self` has. `isLink` is for the
 * members that may cache what they give.
 */
export function callMember(
  self: object,
  body: AnyFunction,
  args: readonly unknown[],
  isLink: boolean,
  executing?: Executing,
): unknown {
  let view = viewBehind(self);
  const ancestry = view ? undefined : ancestryOf(self);
  if (ancestry && optionsFor(self) !== ancestry.options) {
    view = new View(self, ancestry.client, ancestry.options, ancestry.options);
  }
  let that = self;
  if (view) {
    const { text, needsRealThis, onlyMakes, keeps } = traitsOf(body);
    const lent = lentTo(view);
    const mayKeep = keeps || (isLink && !onlyMakes) || !!loanOver(view)?.keeps;
    if (mayKeep || needsRealThis || lent.to?.preview || usesOpaqueField(view.target, text)) {
      return lend(view, body, args, mayKeep, executing);
    }
    that = lent.proxy;
  }
  return executing
    ? runInScope(new Scope(view?.target ?? self, executing, undefined), body, that, args)
    : Reflect.apply(body, that, args);
}
