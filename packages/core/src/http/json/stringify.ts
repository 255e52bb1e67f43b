/** A prefix that no real text holds, to carry digits through the built-in JSON functions. */
export function uniqueMarker(): string {
  return `ethel${Math.random().toString(36).slice(2)}:`;
}

/** Like `JSON.stringify`, and writes a `bigint` as its digits. */
export function stringifyJson(value: unknown, indent?: number): string {
  try {
    return JSON.stringify(value, undefined, indent);
  } catch {
    // A replacer is several times slower, so it is used only once the plain way has failed.
    const marker = uniqueMarker();
    return JSON.stringify(
      value,
      (_key, item: unknown) => (typeof item === 'bigint' ? marker + item : item),
      indent,
    ).replace(new RegExp(`"${marker}(-?\\d+)"`, 'g'), '$1');
  }
}
