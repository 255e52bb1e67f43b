import type { Sdk } from '../load/load-sdk.js';
import { findOperation } from './find-operation.js';
import { invoke } from './invoke.js';
import { readAssignments } from './read-assignments.js';

/**
 * Calls an operation by name, with inputs as `ethel call` takes them: `['id=aa5a315d']`.
 * The result is its value or, if it enumerates, an enumeration.
 */
export async function callOperation(
  sdk: Sdk,
  name: string,
  inputs: readonly string[] = [],
): Promise<unknown> {
  const callable = findOperation(sdk, name);
  const values = await readAssignments(callable, inputs);
  return invoke(await sdk.createClient(), callable, values);
}
