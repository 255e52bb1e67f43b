const utf8 = /* @__PURE__ */ new TextDecoder();

/** Decodes by the byte-order mark, else the declared charset, else as UTF-8. */
export function decodeText(bytes: Uint8Array, charset: string | undefined): string {
  const mark = (bytes[0]! << 8) | bytes[1]!;
  if (mark === 0xfffe) charset = 'utf-16le';
  else if (mark === 0xfeff) charset = 'utf-16be';
  else if (!charset || charset === 'utf-8' || (mark === 0xefbb && bytes[2] === 0xbf)) {
    return utf8.decode(bytes);
  }
  let decoder: TextDecoder;
  try {
    decoder = new TextDecoder(charset);
  } catch {
    return utf8.decode(bytes);
  }
  // Outside streaming mode, some Node versions read windows-1252 as Latin-1 and lose "€".
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
