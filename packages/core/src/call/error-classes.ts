import { HttpError } from '../http/errors/errors.js';
import type { EthelResponse } from '../http/messages.js';

/** A subclass of `HttpError` whose constructor takes the response. */
export type HttpErrorClass = new (response: EthelResponse<never>) => HttpError;

/**
 * The error classes to throw in place of `HttpError`. A key is a status, a range such as `'5xx'`,
 * or `default`.
 */
export type ErrorClasses = {
  readonly [Status in number | `${number}xx` | 'default']?: HttpErrorClass | undefined;
};

/** The classes by lower-case key, or `undefined` if the value is not such a table. */
export function toErrorClasses(value: unknown): ErrorClasses | undefined {
  if (!value || typeof value !== 'object' || Array.isArray(value)) return undefined;
  const entries = Object.entries(value as Record<string, { prototype?: unknown } | undefined>);
  const isValid = entries.every(
    ([key, Class]) =>
      /^([1-5](\d\d|xx)|default)$/i.test(key) &&
      (Class === undefined || Class === HttpError || Class?.prototype instanceof HttpError),
  );
  return isValid
    ? (Object.fromEntries(
        entries.map(([key, Class]) => [key.toLowerCase(), Class]),
      ) as ErrorClasses)
    : undefined;
}

/** The error of the closest class, if what was thrown is a plain `HttpError` for this response. */
export function classify(error: unknown, response: EthelResponse, classes: ErrorClasses): unknown {
  const { status, headers } = response;
  const Class = classes[status] ?? classes[`${Math.floor(status / 100)}xx`] ?? classes.default;
  const isPlain = error instanceof HttpError && error.constructor === HttpError;
  if (!Class || !isPlain || error.headers !== headers) return error;
  const own = new Class(response as EthelResponse<never>);
  if (own.name === error.name) own.name = Class.name;
  return own;
}
