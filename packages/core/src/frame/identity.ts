/** On the prototype of each of Ethel's own classes: what kind of class it is. */
export const ROLE: unique symbol = Symbol.for('ethel.role');

export type Role = 'client' | 'endpoint' | 'enumerating';

/** On a client or an endpoint: what it hands down to everything derived from it. */
export const LINEAGE: unique symbol = Symbol.for('ethel.lineage');

/** The client that a value is or belongs to, if it is a client or an endpoint. */
export function clientOf(value: unknown): object | undefined {
  return (value as { [LINEAGE]?: { client: object } } | null | undefined)?.[LINEAGE]?.client;
}

/** On `GraphQLEndpoint`, whose operations rightly share one verb and path. */
export const GRAPHQL: unique symbol = Symbol.for('ethel.graphql');
