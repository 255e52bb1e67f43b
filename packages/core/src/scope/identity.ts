/** On the prototype of each of Ethel's own classes: what kind of class it is. */
export const ROLE: unique symbol = Symbol.for('ethel.role');

export type Role = 'client' | 'endpoint' | 'enumerating';

/** On a client or an endpoint: what it hands down to everything derived from it. */
export const LINEAGE: unique symbol = Symbol.for('ethel.lineage');

type Related = { [LINEAGE]?: { client: object; parent: object | undefined } } | null | undefined;

/** The client that a value is or belongs to, if it is a client or an endpoint. */
export function clientOf(value: unknown): object | undefined {
  return (value as Related)?.[LINEAGE]?.client;
}

/** The client or the endpoint that this one was derived from. */
export function parentOf(value: object): object | undefined {
  return (value as Related)?.[LINEAGE]?.parent;
}

/** Whether a client or an endpoint is the other one, or was derived from it. */
export function comesFrom(value: object | undefined, source: object): boolean {
  while (value && value !== source) value = parentOf(value);
  return !!value;
}

/** On `GraphQLEndpoint`, whose operations rightly share one verb and path. */
export const GRAPHQL: unique symbol = Symbol.for('ethel.graphql');
