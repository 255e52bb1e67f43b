/** Hands out names so that no two are the same. */
export class NamePool {
  readonly #taken: Set<string>;

  constructor(reserved: Iterable<string> = []) {
    this.#taken = new Set(reserved);
  }

  has(name: string): boolean {
    return this.#taken.has(name);
  }

  /** The first free candidate, or else the last one with a number. */
  take(...candidates: string[]): string {
    const names = candidates.filter(Boolean);
    let name = names.find((candidate) => !this.has(candidate));
    for (let number = 2; name === undefined; number++) {
      const numbered = `${names.at(-1) ?? 'unnamed'}${number}`;
      if (!this.has(numbered)) name = numbered;
    }
    this.#taken.add(name);
    return name;
  }
}
