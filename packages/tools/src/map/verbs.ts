const ORDER: readonly string[] = ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE', 'OPTIONS'];

/** Sorts reading verbs before writing ones, and unusual verbs last. */
export function verbRank(method: string): number {
  const rank = ORDER.indexOf(method);
  return rank === -1 ? ORDER.length : rank;
}
