import { objectOf } from '../openapi/json.js';
import type { Operation } from '../openapi/operations/operation.js';
import { readOperations } from '../openapi/operations/read-operations.js';
import type { Spec } from '../openapi/spec.js';
import { formatCode } from './code/format.js';
import { sdkModules } from './files/sdk-modules.js';
import type { GeneratedSdk, GenerateOptions } from './generated-sdk.js';
import { clientNameOf } from './naming/client-name.js';
import { NamePool } from './naming/name-pool.js';
import { TYPE_NAMES } from './naming/reserved.js';
import { Notes } from './notes.js';
import { planEndpoints, prune } from './resources/plan-endpoints.js';
import { resourceTree } from './resources/resource-tree.js';
import { withoutIgnored } from './resources/steering.js';
import { selectOperations } from './select-operations.js';
import { TypeWriter } from './types/type-writer.js';

export async function buildSdk(spec: Spec, options: GenerateOptions): Promise<GeneratedSdk> {
  const name = clientNameOf(spec, options.name);
  const notes = new Notes();
  const all = withoutIgnored(spec, readOperations(spec)).filter((operation) =>
    isCallable(operation, notes),
  );
  const selected = selectOperations(all, options.tags ?? []);
  const types = new TypeWriter(spec, new NamePool([...TYPE_NAMES, name]), name);

  // Names are settled for the whole description, so that they do not depend on the tags.
  const wanted = new Set(selected);
  const plan = prune(planEndpoints(types, resourceTree(all), name), ({ operation }) =>
    wanted.has(operation),
  );
  const modules = sdkModules({ types, notes, operations: selected }, plan);
  noteDocument(spec, notes);

  const files = modules.map(async (module) => {
    const path = `${module.path}.ts`;
    return { path, code: await formatCode(path, module.toString()) };
  });
  return {
    name,
    operations: selected.length,
    files: await Promise.all(files),
    notes: notes.list(),
  };
}

function isCallable(operation: Operation, notes: Notes): boolean {
  const escapes = /\/(\.|%2e){1,2}(\/|$)|\p{Cs}/iu.test(operation.path);
  if (escapes) notes.about(operation)('These paths cannot be part of a URL, and are left out.');
  return !escapes;
}

function noteDocument({ document, remote }: Spec, notes: Notes): void {
  for (const name of Object.keys(objectOf(document.webhooks))) {
    notes.add('Webhooks are requests from the service, and are left out.', name);
  }
  for (const address of remote) {
    notes.add(
      'Remote references are not fetched: what they describe is unknown or left out.',
      address,
    );
  }
}
