/** The names that an earlier run gave, and those that the folder uses otherwise. */
export interface EarlierNames {
  /** By what each was given to, such as `schema pet`. */
  given: ReadonlyMap<string, string>;
  /** Whether a name is not to be given to this key, because something else has it. */
  isUsed(name: string, key: string): boolean;
}

/** Hands out names so that no two are the same. */
export class NamePool {
  /** What each claimed name was given to. */
  readonly keys = new Map<string, string>();
  readonly #taken: Set<string>;
  readonly #earlier: EarlierNames | undefined;
  readonly #claims = new Map<string, number>();

  constructor(reserved: Iterable<string> = [], earlier?: EarlierNames) {
    this.#taken = new Set([...reserved, ...(earlier?.given.values() ?? [])]);
    this.#earlier = earlier;
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /**
   * Splits words that a path runs together and an id does not, as with `issuetypes` and
   * `getIssueType`.
   */
  take(...candidates: string[]): string {
    return this.#take('', candidates);
  }

  /** The name that this key had in an earlier run, or else a new one. */
  claim(key: string, ...candidates: string[]): string {
    const count = (this.#claims.get(key) ?? 0) + 1;
    this.#claims.set(key, count);
    const unique = count > 1 ? `${key} ${count}` : key;
    const name = this.#earlier?.given.get(unique) ?? this.#take(unique, candidates);
    this.keys.set(name, unique);
    return name;
  }

  #take(key: string, candidates: string[]): string {
    const isFree = (name: string): boolean => !this.has(name) && !this.#earlier?.isUsed(name, key);
    const names = candidates.filter(Boolean);
    let name = names.find(isFree);
    for (let number = 2; name === undefined; number++) {
      const numbered = `${names.at(-1) ?? 'unnamed'}${number}`;
      if (isFree(numbered)) name = numbered;
    }
    this.#taken.add(name);
    return name;
  }
}
