import { objectLiteral, quote, scalar } from '../code/literals.js';
import type { MethodContext } from '../methods/method-context.js';
import type { Scheme } from './scheme.js';

const FUNCTIONS = { link: 'byLink', cursor: 'byCursor', page: 'byPage', offset: 'byOffset' };

/** The call of the core's function, without the options that have their default. */
export function pagingCode({ module, helper }: MethodContext, { by, ...options }: Scheme): string {
  if (options.in === 'query') delete options.in;
  if (options.param === by && by !== 'cursor') delete options.param;
  const entries = Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    if (typeof value !== 'object') return `${name}: ${scalar(value)}`;
    return `${name}: ${helper(value.helper)}(${value.values.map(quote).join(', ')})`;
  });
  module.fromCore(FUNCTIONS[by]);
  return `${FUNCTIONS[by]}(${entries.length > 0 ? objectLiteral(entries) : ''})`;
}
