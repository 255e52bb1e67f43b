import { expect, test } from 'vitest';
import {
  answers,
  codeOf,
  description,
  generate,
  list,
  object,
  ref,
  text,
} from '../openapi/fixtures/descriptions.js';

const aList = answers(list(text));

/** Each class with its methods and links. */
async function outline(paths: object, rest?: object) {
  const { files } = await generate(description(paths, rest));
  const classes = files.flatMap(({ code }) => {
    const name = /^export (?:default )?class (\S+)/m.exec(code)?.[1];
    const members = Array.from(
      code.matchAll(/^ {2}@.*\n {2}(?:get )?([^(]+)/gm),
      ([, member]) => member,
    );
    return name ? [[name, members.join(' ')]] : [];
  });
  return Object.fromEntries(classes);
}

test('resources become classes, and lone paths stay with their parent', async () => {
  expect(
    await outline({
      '/api/v1/orders': { get: aList, post: {} },
      '/api/v1/orders/{id}': { get: {}, patch: {}, delete: {} },
      '/api/v1/orders/{id}/cancel': { post: {} },
      '/api/v1/orders/{id}/events': { get: aList },
      '/api/v1/orders/{id}/lines': { get: aList },
      '/api/v1/orders/{id}/lines/{id}': { put: {} },
      '/api/v1/orders/lines': { get: aList, post: {} },
      '/': { get: {} },
    }),
  ).toEqual({
    Shop: 'root orders',
    Root: 'get',
    Orders: 'list create get update delete cancel listEvents lines allLines',
    OrderLines: 'list update',
    OrdersLines: 'list create',
  });
});

test.each([
  ['get', '/pets/{id}', 'getPetById', 'get'],
  ['get', '/pets/{id}', 'Pets_Get', 'get'],
  ['get', '/pets/{id}', 'pets_retrieve', 'retrieve'],
  ['get', '/pets/{id}', 'get_/pets/{id}', 'get'],
  ['post', '/pets', 'addPetUsingPOST_1', 'add'],
  ['post', '/pets', 'postPets', 'create'],
  ['put', '/pets/{id}', 'pets/create-or-update-pet', 'createOrUpdate'],
  ['put', '/pets/{id}', 'mark pet as sold', 'markAsSold'],
  ['get', '/pets/findByStatus', 'findPetsByStatus', 'findByStatus'],
  ['get', '/pets/tags/{tag}', 'pets.getPetByTag', 'getByTag'],
  ['delete', '/pets/{id}/star', 'unstarPet', 'unstar'],
  ['post', '/pets/{id}/visits', 'create-visit-for-pet', 'createVisit'],
  ['post', '/pets/{id}:archive', undefined, 'archive'],
  ['post', '/pets.sendReminder', undefined, 'sendReminder'],
  ['get', '/pets/{id}.json', undefined, 'get'],
  ['post', '/pets/{id}/execute', 'execute', 'executeById'],
])('%s %s with the id %s is %s', async (method, path, operationId, name) => {
  expect((await outline({ [path]: { [method]: { operationId } } })).Pets).toBe(name);
});

test('operations that want one name are told apart by what else they say', async () => {
  const { Pets } = await outline({
    '/pets': { put: { operationId: 'updatePet' } },
    '/pets/{id}': { post: { operationId: 'updatePetWithForm' }, get: {} },
    '/pets/{id}/{revision}': { get: {} },
  });
  expect(Pets).toBe('update updateWithForm get getByRevision');
});

test('schemas keep their names, unless the language has them', async () => {
  const schemas = {
    Pet: object({ error: ref('Error'), key: ref('APIKey') }),
    Error: text,
    APIKey: text,
  };
  const sdk = await generate(
    description({ '/pet': { get: answers(ref('Pet')) } }, { components: { schemas } }),
  );
  expect(codeOf(sdk, 'endpoints/pet.ts')).toContain('class PetEndpoint');
  expect(codeOf(sdk, 'types.ts')).toContain(
    'interface Pet {\n  error?: ShopError;\n  key?: APIKey;',
  );
});

test.each([
  ['Swagger Petstore', 'Petstore'],
  ["GitHub's official OpenAPI spec", 'GitHub'],
  ['The Train Travel REST API v2.1 (beta)', 'TrainTravel'],
  ['Client API', 'ClientApi'],
  ['', 'Api'],
])('the client for "%s" is %s', async (title, name) => {
  expect((await generate(description({ '/a': { get: {} } }, { info: { title } }))).name).toBe(name);
});

test.each(['my client', 'class', 'Endpoint', 'A{}'])(
  '%s is refused as the name of the client',
  async (name) => {
    await expect(generate(description({}), { name })).rejects.toThrow('cannot name the client');
  },
);
