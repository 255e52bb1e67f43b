import { byCursor, byLink } from '@ethel/core';
import type { Client, EnumeratingEndpoint, Enumeration, Page, ServerSentEvent } from '@ethel/core';
import { expectTypeOf } from 'vitest';

type Pet = { kind: 'cat'; lives: number } | { kind: 'dog' };
type Cat = Extract<Pet, { kind: 'cat' }>;
declare const pets: Enumeration<Pet>;
declare const endpoint: EnumeratingEndpoint<Pet>;
declare const api: Client;
const isCat = (pet: Pet): pet is Cat => pet.kind === 'cat';

// Types follow map and flatMap, through promises.
expectTypeOf(pets.map((pet) => pet.kind)).toEqualTypeOf<Enumeration<'cat' | 'dog'>>();
expectTypeOf(endpoint.map(async (_pet, index) => index)).toEqualTypeOf<Enumeration<number>>();
expectTypeOf(pets.flatMap(async () => [1])).toEqualTypeOf<Enumeration<number>>();
expectTypeOf(pets.flatMap(() => endpoint)).toEqualTypeOf<Enumeration<Pet>>();
expectTypeOf(pets.flatMap(String)).toEqualTypeOf<Enumeration<string>>();

// They narrow through a guard, written or inferred.
expectTypeOf(pets.filter((pet) => pet.kind === 'cat')).toEqualTypeOf<Enumeration<Cat>>();
expectTypeOf(endpoint.filter(isCat).take(1).first()).toEqualTypeOf<Promise<Cat | undefined>>();
expectTypeOf(pets.takeWhile(isCat)).toEqualTypeOf<Enumeration<Cat>>();
expectTypeOf(pets.find(isCat)).toEqualTypeOf<Promise<Cat | undefined>>();
expectTypeOf(pets.filter(async (pet) => isCat(pet))).toEqualTypeOf<Enumeration<Pet>>();
// @ts-expect-error a dog has no lives
pets.map((pet) => pet.lives);

expectTypeOf(pets.reduce(async (sum) => sum + 1, 0)).toEqualTypeOf<Promise<number>>();
expectTypeOf(pets.groupBy(async (pet) => pet.kind)).toEqualTypeOf<
  Promise<Map<'cat' | 'dog', Pet[]>>
>();
expectTypeOf(pets.pages()).toExtend<AsyncIterable<Page<Pet>>>();
expectTypeOf(endpoint).toExtend<Enumeration<Pet>>();
expectTypeOf<Enumeration<Cat>>().toExtend<Enumeration<Pet>>();

// Scripts.
expectTypeOf(api.at('pets').enumerate<Pet>(byLink())).toEqualTypeOf<Enumeration<Pet>>();
expectTypeOf(api.at('pets').enumerate((path) => path.get<Pet[]>())).toEqualTypeOf<
  Enumeration<Pet>
>();
expectTypeOf(api.at('feed').executeStream()).toEqualTypeOf<Enumeration<ServerSentEvent>>();
byCursor<{ next: string }>({ param: 'after', next: ({ data }) => data.next });
// @ts-expect-error byCursor needs next
byCursor({ param: 'after' });
