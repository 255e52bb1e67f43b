import { createGraphQLError } from 'graphql-yoga';

export interface ConnectionArguments {
  first?: number | null;
  after?: string | null;
}

interface Edge<T> {
  cursor: string;
  node: T;
}

/** A page of a Relay connection. As at GitHub, `first` is needed for all but `totalCount`. */
export class Connection<T extends { id: string | number }> {
  readonly #items: readonly T[];
  readonly #start: number;
  readonly #first: number | undefined;

  constructor(items: readonly T[], { first, after }: ConnectionArguments) {
    if (first != null && (first < 1 || first > 100)) {
      throw createGraphQLError(`\`first\` must be from 1 to 100, not ${first}.`);
    }
    this.#items = items;
    this.#first = first ?? undefined;
    this.#start = after == null ? 0 : items.findIndex((item) => cursorOf(item) === after) + 1;
    if (after != null && this.#start === 0) {
      throw createGraphQLError(`\`${after}\` is not a cursor of this connection.`);
    }
  }

  get totalCount(): number {
    return this.#items.length;
  }

  get nodes(): T[] {
    if (!this.#first) throw createGraphQLError('Give `first` to page through this connection.');
    return this.#items.slice(this.#start, this.#start + this.#first);
  }

  get edges(): Edge<T>[] {
    return this.nodes.map((node) => ({ cursor: cursorOf(node), node }));
  }

  get pageInfo(): { hasNextPage: boolean; endCursor?: string } {
    const { edges } = this;
    return {
      hasNextPage: this.#start + edges.length < this.totalCount,
      endCursor: edges.at(-1)?.cursor,
    };
  }
}

function cursorOf({ id }: { id: string | number }): string {
  return Buffer.from(`cursor:${id}`).toString('base64');
}
