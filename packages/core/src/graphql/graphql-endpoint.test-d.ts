import type { GraphQLEndpoint } from '@ethel/core';
import type { DocumentTypeDecoration, TypedDocumentNode } from '@graphql-typed-document-node/core';
import type { DocumentNode } from 'graphql';
import { expectTypeOf } from 'vitest';

interface Result {
  note: { text: string };
}
declare const graph: GraphQLEndpoint;
declare const byId: TypedDocumentNode<Result, { id: number }>;
declare const latest: TypedDocumentNode<Result, { tag?: string }>;
declare const bare: TypedDocumentNode<Result, Record<string, never>>;
declare const typedString: { length: number } & DocumentTypeDecoration<Result, { id: number }>;
declare const parsed: DocumentNode;
declare const perhaps: { id: number } | undefined;

// A typed document gives the result's type.
expectTypeOf(graph.query(byId, { id: 1 })).toEqualTypeOf<Promise<Result>>();
expectTypeOf(graph.mutate(typedString, { id: 1 })).toEqualTypeOf<Promise<Result>>();
expectTypeOf(graph.query(latest)).toEqualTypeOf<Promise<Result>>();
expectTypeOf(graph.query(bare, undefined, { operationName: 'A' })).toEqualTypeOf<Promise<Result>>();

// It checks the variables.
// @ts-expect-error id is a number
void graph.query(byId, { id: '1' });
// @ts-expect-error there is no such variable
void graph.query(latest, { tags: 'x' });
// @ts-expect-error id is required
void graph.query(byId);
// @ts-expect-error id is required
void graph.mutate(typedString, {});

// Any other document takes any variables, and the type that is given.
expectTypeOf(graph.query(parsed, perhaps)).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(graph.query<Result>('{ note }', { id: 1 })).toEqualTypeOf<Promise<Result>>();
expectTypeOf(graph.enumerateQuery<string>(byId, { id: 1 }).toArray()).toEqualTypeOf<
  Promise<string[]>
>();

// An SDK can wrap it.
export function run<R, V>(document: TypedDocumentNode<R, V>, variables: V): Promise<R> {
  return graph.query(document, variables);
}
