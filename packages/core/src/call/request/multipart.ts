import { RequestError } from '../../http/errors/errors.js';
import { describeValue } from '../../http/errors/wording.js';
import { isBodyStream } from '../../http/messages.js';
import { scalarText } from '../../http/path/scalar.js';
import { encodeJson } from './json.js';

/** The HTML standard's escaping of names in multipart/form-data. */
function quote(name: string): string {
  return `"${name.replace(/["\r\n]/g, encodeURIComponent)}"`;
}

/** The rest of a part's headers, and its content. */
function encodePart(name: string, value: unknown): [string, BlobPart] {
  const text = scalarText(value);
  if (text !== undefined) return ['', text];
  if (value instanceof Blob || value instanceof ArrayBuffer || ArrayBuffer.isView(value)) {
    const file = value as Partial<File>;
    const type = file.type || 'application/octet-stream';
    return [`; filename=${quote(file.name ?? 'blob')}\r\nContent-Type: ${type}`, value as BlobPart];
  }
  if (typeof value !== 'object' || value instanceof Date || isBodyStream(value)) {
    const kind = isBodyStream(value) ? 'a stream' : describeValue(value);
    throw new RequestError(`multipart field "${name}" is ${kind}`, {
      hint: 'Give a file as a Blob, such as from fs.openAsBlob().',
    });
  }
  return ['\r\nContent-Type: application/json', encodeJson(value, `multipart field "${name}"`)];
}

/** Encodes as a Blob, which knows its length, can be sent again, and reads files only on demand. */
export function encodeMultipart(fields: Iterable<[string, unknown]>): [type: string, body: Blob] {
  const boundary = `ethel-${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const parts: BlobPart[] = [];
  for (const [name, values] of fields) {
    for (const value of [values].flat()) {
      if (value == null) continue;
      const [headers, content] = encodePart(name, value);
      const start = `--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}`;
      parts.push(`${start}${headers}\r\n\r\n`, content, '\r\n');
    }
  }
  return [`multipart/form-data; boundary=${boundary}`, new Blob([...parts, `--${boundary}--\r\n`])];
}
