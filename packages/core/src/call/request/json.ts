import { RequestError } from '../../http/errors/errors.js';
import { describeValue, messageOf } from '../../http/errors/wording.js';
import { stringifyJson } from '../../http/json/stringify.js';
import { opaqueType } from './content.js';

/**
 * Describes the first value that JSON would lose or change, starting with the keys that lead to it.
 */
function findLoss(value: unknown, isConverted?: boolean): string[] | undefined {
  if (typeof value !== 'object') {
    const isLost =
      typeof value === 'number'
        ? !Number.isFinite(value)
        : typeof value === 'function' || typeof value === 'symbol';
    return isLost ? [describeValue(value)] : undefined;
  }
  if (!value) return undefined;
  if (!isConverted && typeof (value as Date).toJSON === 'function') {
    if (!(value instanceof Date)) return findLoss((value as Date).toJSON(), true);
    return Number.isNaN(+value) ? [describeValue(value)] : undefined;
  }
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const loss = findLoss(value[index]);
      if (loss) return [String(index), ...loss];
    }
    return undefined;
  }
  const type = opaqueType(value);
  if (type && type !== 'Number' && type !== 'Boolean') return [`of type ${type}`];
  for (const key of Object.keys(value)) {
    const item = (value as Record<string, unknown>)[key];
    // A function in a field of a class's instance is one of its methods.
    if (typeof item === 'string' || (typeof item === 'function' && value.constructor !== Object))
      continue;
    const loss = findLoss(item);
    if (loss) return [key, ...loss];
  }
  return undefined;
}

export function encodeJson(value: unknown, what: string): string {
  try {
    // This comes first, because it throws for a value that contains itself.
    const text = stringifyJson(value) as string | undefined;
    const loss = text === undefined ? [describeValue(value)] : findLoss(value);
    if (!loss) return text!;
    const problem = loss.pop();
    throw new Error(`${loss.length ? describeValue(loss.join('.')) : 'it'} is ${problem}`);
  } catch (cause) {
    throw new RequestError(`${what} cannot be written as JSON: ${messageOf(cause)}`, { cause });
  }
}
