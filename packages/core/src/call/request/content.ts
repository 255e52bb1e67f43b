import { RequestError } from '../../http/errors/errors.js';
import { isBodyStream } from '../../http/messages.js';

/** The type of an object whose fields do not hold its content, such as a Map, a Blob or a Promise. */
export function opaqueType(value: object): string | undefined {
  if (value.constructor === Object && !(Symbol.asyncIterator in value)) return undefined;
  if (isBodyStream(value)) return 'stream';
  const type = Object.prototype.toString.call(value).slice(8, -1);
  const isOpaque =
    ArrayBuffer.isView(value) ||
    /^(Error|Promise|Blob|File)$/.test(type) ||
    (type !== 'Object' && type !== 'Array' && !Object.keys(value).length);
  return isOpaque ? type : undefined;
}

/** UTF-8 has no bytes for half of a surrogate pair, and would carry U+FFFD in its place. */
export function wholeText(text: string, what: string): string {
  if (/\p{Cs}/u.test(text)) throw new RequestError(`${what} holds half of a surrogate pair`);
  return text;
}
