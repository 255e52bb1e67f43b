// The build puts these in the place of the globals of the same names.

const globals = globalThis;

/** Jest's jsdom hides many of Node's globals, but not its modules. */
const builtIn = globals.process?.getBuiltinModule?.bind(globals.process);

/** Each match is a run of ASCII, one longer character, or a byte that starts none. */
const CHARACTERS =
  // oxlint-disable-next-line no-control-regex
  /([\0-\x7f]+)|([\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[^]/g;

/** Enough of `TextDecoder` for a whole body in UTF-8. */
class Utf8Decoder {
  constructor(label: string = 'utf-8') {
    if (!/^utf-?8$/i.test(label)) throw new RangeError(`${label} cannot be decoded here`);
  }

  decode(bytes: Uint8Array = new Uint8Array()): string {
    let binary = '';
    for (let start = 0; start < bytes.length; start += 8192) {
      binary += String.fromCharCode(...bytes.subarray(start, start + 8192));
    }
    const decodeOne = (_match: string, ascii?: string, longer?: string): string => {
      try {
        return ascii ?? (longer ? decodeURIComponent(escape(longer)) : '\ufffd');
      } catch {
        return '\ufffd';
      }
    };
    return binary.replace(/^\xef\xbb\xbf/, '').replace(CHARACTERS, decodeOne);
  }
}

export const TextDecoder: unknown =
  globals.TextDecoder ?? builtIn?.('node:util').TextDecoder ?? Utf8Decoder;

export const TextEncoder: unknown = globals.TextEncoder ?? builtIn?.('node:util').TextEncoder;

export const ReadableStream: unknown =
  globals.ReadableStream ?? builtIn?.('node:stream/web').ReadableStream;

// Hermes has no such symbol. This is the one that polyfills for it agree on.
(Symbol as { asyncIterator: symbol }).asyncIterator ??= Symbol.for('Symbol.asyncIterator');
