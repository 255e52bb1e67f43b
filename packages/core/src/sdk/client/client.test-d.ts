import { Client, asEndpoint, asEnumerating } from '@ethel/core';
import type { EthelResponse, PathEndpoint } from '@ethel/core';
import { expectTypeOf } from 'vitest';
import { GistStar, Gists, PublicGists } from './fixtures/github.js';
import type { Gist } from './fixtures/github.js';
import type { useSdk } from './fixtures/main-job.js';

declare const api: Client;
declare const built: string;

// The SDK keeps its types through decorators, links and with().
expectTypeOf<Awaited<ReturnType<typeof useSdk>>['discussed']>().toEqualTypeOf<Gist[]>();
expectTypeOf(api.at(Gists).with({ timeout: 1 }).withId('1')).toEqualTypeOf<Promise<Gist>>();

// Fields.
expectTypeOf(api.at(GistStar, { gistId: '1' })).toEqualTypeOf<GistStar>();
api.at(PublicGists, { since: undefined });
// @ts-expect-error there is no such field
api.at(GistStar, { id: '1' });
// @ts-expect-error the field is text
api.at(GistStar, { gistId: 1 });
// @ts-expect-error the class has no fields
api.at(Gists, { id: '1' });
// @ts-expect-error it is not an endpoint
api.at(Date);

// Scripts.
expectTypeOf(api.at('a/{x}/{+y}', { x: 1, y: 'b' })).toEqualTypeOf<PathEndpoint>();
expectTypeOf(api.at(built).get()).toEqualTypeOf<Promise<unknown>>();
expectTypeOf(api.at(built, { x: 1 }).executeRaw<Gist>()).toEqualTypeOf<
  Promise<EthelResponse<Gist>>
>();
api.at(`users/${built}`);
// @ts-expect-error the values are missing
api.at('users/{name}');
// @ts-expect-error y is missing
api.at('a').at('{x}/{+y}', { x: 1 });
// @ts-expect-error a value cannot be undefined
api.at('{x}', { x: undefined });
// @ts-expect-error the path has no variables
api.at('users', { name: 'a' });
// @ts-expect-error there is no such part of a request
void api.at('users').post({ data: {} });
// @ts-expect-error the base URL is missing
new Client({});

// Mixins.
class Model {
  saved = false;
}
class One extends asEndpoint(Model) {}
class Many extends asEnumerating(Model)<Gist> {}
expectTypeOf(api.at(One, { saved: true }).saved).toEqualTypeOf<boolean>();
expectTypeOf(api.at(Many).toArray()).toEqualTypeOf<Promise<Gist[]>>();
