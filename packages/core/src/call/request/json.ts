import { RequestError } from '../../http/errors/errors.js';
import { describeValue, messageOf } from '../../http/errors/wording.js';
import { stringifyJson } from '../../http/json/stringify.js';

export function encodeJson(value: unknown, what: string): string {
  try {
    const text = stringifyJson(value) as string | undefined;
    if (text === undefined) throw new Error(`it is ${describeValue(value)}`);
    // A Promise, a Map or a FormData would be sent without its content.
    const kind = text === '{}' && (value as { [Symbol.toStringTag]?: string })[Symbol.toStringTag];
    if (kind) throw new Error(`it is of type ${kind}`);
    return text;
  } catch (cause) {
    throw new RequestError(`${what} cannot be written as JSON: ${messageOf(cause)}`, { cause });
  }
}
