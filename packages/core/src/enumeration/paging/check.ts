import { DeclarationError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import type { PagingOptions } from './paging.js';
import { valueAt } from './select.js';

/** The allowed values of each option that takes one of a few words. */
export type Choices = Record<string, readonly string[]>;

export const PLACES: Choices = { in: ['query', 'json', 'form', 'header'] };

export function refuseOption(paging: string, name: string, wanted: string): never {
  throw new DeclarationError(`${paging}(): ${name} must be ${wanted}.`);
}

export function checkPaging(
  name: string,
  options: PagingOptions<never>,
  choices: Choices,
  ...required: string[]
): void {
  const missing = required.find((key) => !valueAt(options, key));
  if (missing) throw new DeclarationError(`${name}() needs the option ${missing}.`);
  for (const key of ['size', 'minSize', 'maxPages'] as const) {
    const value = options[key] ?? 1;
    if (!(value >= 1 && Math.floor(value) === value))
      refuseOption(name, key, 'a whole number above 0');
  }
  if (options.minSize! > options.size!) refuseOption(name, 'minSize', 'no larger than size');
  for (const [key, words] of Object.entries({ missingItems: ['empty', 'error'], ...choices })) {
    const value = valueAt(options, key);
    if (value !== undefined && !words.includes(value as string))
      refuseOption(name, key, `one of ${words.join(', ')}, but it is ${describeValue(value)}`);
  }
}
