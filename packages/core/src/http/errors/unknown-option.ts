/** The share of their pairs of letters that two names have in common. */
function likeness(typed: string, name: string): number {
  const [one, other] = [` ${typed.toLowerCase()} `, ` ${name.toLowerCase()} `];
  let shared = 0;
  for (let at = 1; at < one.length; at++) if (other.includes(one.slice(at - 1, at + 1))) shared++;
  return shared / Math.max(one.length, other.length);
}

/** The end of a message about the first key that is not known, as in `"pageing". Did you mean paging?` */
export function unknownOption(options: object, known: readonly string[]): string | undefined {
  for (const key in options) {
    if (known.includes(key)) continue;
    const [nearest] = [...known].sort((a, b) => likeness(key, b) - likeness(key, a));
    return `"${key}". ${likeness(key, nearest!) > 0.35 ? `Did you mean ${nearest}?` : `Use ${known.join(', ')}.`}`;
  }
  return undefined;
}
