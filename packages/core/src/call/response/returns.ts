import { SchemaError } from '../../http/errors/errors.js';

interface StandardIssue {
  readonly message: string;
  readonly path?: ReadonlyArray<PropertyKey | { readonly key: PropertyKey }> | undefined;
}

interface StandardResult {
  readonly value?: unknown;
  readonly issues?: ReadonlyArray<StandardIssue> | undefined;
}

/** A Standard Schema, such as one of zod or valibot, or a function of the decoded value. */
export type Returns =
  | { readonly '~standard': { validate(value: unknown): StandardResult | Promise<StandardResult> } }
  | ((value: never) => unknown);

/** A schema or function like `Returns`, whose result has the type `T`. */
export type ReturnsOf<T> =
  | (Exclude<Returns, (value: never) => unknown> & {
      readonly '~standard': { readonly types?: { readonly output: T } | undefined };
    })
  | (((value: never) => T | PromiseLike<T>) & { '~standard'?: undefined });

export function isReturns(value: unknown): boolean {
  return typeof value === 'function' || (!!value && '~standard' in Object(value));
}

/** `place` leads to the value from the top of what was received. */
export async function applyReturns(
  returns: Returns,
  value: unknown,
  ...place: PropertyKey[]
): Promise<unknown> {
  // Some schemas are functions too.
  if (!('~standard' in returns)) return returns(value as never);
  const result = await returns['~standard'].validate(value);
  if (!result.issues) return result.value;
  throw new SchemaError(
    result.issues.map(({ message, path = [] }) => ({
      message,
      path: [...place, ...path.map((step) => (typeof step === 'object' ? step.key : step))],
    })),
  );
}
