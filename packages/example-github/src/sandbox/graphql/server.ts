import { createSchema, createYoga } from 'graphql-yoga';
import type { YogaServerInstance } from 'graphql-yoga';
import type { Store } from '../store/store.js';
import { resolvers } from './resolvers.js';
import type { Scope } from './resolvers.js';
import { typeDefs } from './type-definitions.js';

const yoga: YogaServerInstance<Scope, object> = createYoga<Scope>({
  schema: createSchema<Scope>({ typeDefs, resolvers }),
  cors: false,
  graphiql: false,
  logging: false,
});

/** Runs a GraphQL request on a store. */
export async function answerGraphQL(request: Request, store: Store): Promise<Response> {
  const response = await yoga.fetch(
    request.url,
    {
      method: 'POST',
      // GitHub reads and writes JSON whatever these headers say, where yoga would answer 406 or 415.
      headers: { accept: 'application/json', 'content-type': 'application/json' },
      body: await request.text(),
    },
    { store },
  );
  return Response.json(await response.json(), { status: response.status });
}
