import { toViewOptions } from '../call/options/view-options.js';
import type { ViewOptions } from '../call/options/view-options.js';
import { ancestryOf } from './identity.js';
import type { AnyFunction } from './identity.js';
import { Scope, findScope, runInScope } from './scope.js';
import { traitsOf } from './traits.js';
import { View } from './view.js';

function destinationOf({
  overrides: { base, transport },
  preview,
}: ViewOptions): ViewOptions | undefined {
  if (!base && !transport) return undefined;
  const options = toViewOptions({ transport }, true);
  if (base) options.overrides.base = base;
  options.preview = preview;
  return options;
}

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
  const { client, options: from } = ancestryOf(owner)!;
  const to = options && destinationOf(options);
  // A hook that never mentions `this` cannot reach the options that its owner was born with.
  if (!to && !(from && traitsOf(hook).usesThis)) return Reflect.apply(hook, owner, args);
  const loan = { root: client, from, to, exempt: [], keeps: true };
  return runInScope(new Scope(owner, undefined, loan), hook, owner, args);
}

/** Lets a function that runs after the method that wrote it keep that method's loan. */
export function keepLoan<F extends AnyFunction>(callback: F): F {
  const scope = findScope(({ loan }) => loan);
  if (!scope) return callback;
  const { target, loan } = scope;
  const view = new View(target, ancestryOf(loan!.root)!.client, loan!.from, loan!.to);
  const give = (value: unknown): unknown => view.carry(value, true);
  return ((...args) =>
    runInScope(new Scope(target, undefined, loan), callback, undefined, args, give)) as F;
}
