import { isObject, objectOf, textOf } from '../json.js';
import type { JsonObject } from '../json.js';
import { UsageError } from '../../usage/usage-error.js';
import { remoteAddress, resolve } from '../spec.js';
import type { Spec } from '../spec.js';
import { placeOf } from './place.js';
import { isRemote, resolveReferences } from './references.js';
import { SpecFiles } from './spec-files.js';

/**
 * Reads an OpenAPI 3.0, 3.1 or Swagger 2.0 description from a JSON or YAML file and the local
 * files it refers to. Fetches nothing. Throws a `UsageError` that names the place of a fault.
 */
export async function readSpec(file: string): Promise<Spec> {
  if (isRemote(file) && file.includes('://')) {
    throw new UsageError(
      `${file} is a URL, and nothing is fetched. Download it and name the file.`,
    );
  }
  const files = new SpecFiles();
  const main = await files.open(file);
  const document = checkDocument(main.root, file);
  const spec = { file, document, ...(await resolveReferences(files, main)) };
  checkPaths(spec);
  return spec;
}

function checkDocument(root: unknown, file: string): JsonObject {
  const document = objectOf(root);
  const version = textOf(document.openapi ?? document.swagger)?.trim();
  if (version === undefined) {
    const reason = root === undefined ? 'it is empty' : 'it has no "openapi" or "swagger" version';
    throw new UsageError(`${file} is not an OpenAPI description: ${reason}.`);
  }
  const key = document.openapi === undefined ? 'swagger' : 'openapi';
  if (!(key === 'swagger' ? /^2(\.0)*$/ : /^3(\.[01](\..*)?)?$/).test(version)) {
    throw new UsageError(
      `${placeOf(file, [key])}: version ${version} is not supported. Convert the description to OpenAPI 3.0 or 3.1, or Swagger 2.0.`,
    );
  }
  return document;
}

/** Paths that cannot be read would silently drop operations, and so flatter coverage. */
function checkPaths(spec: Spec): void {
  function check(value: unknown, keys: string[]): JsonObject {
    const place = placeOf(spec.file, keys);
    if (value != null && !isObject(value)) throw new UsageError(`${place}: expected an object.`);
    const resolved = resolve(spec, value);
    const address = remoteAddress(resolved);
    if (address === undefined) return resolved;
    throw new UsageError(
      `${place}: the remote reference "${address}" is not fetched. Download that file and refer to it by a relative path.`,
    );
  }
  for (const [path, item] of Object.entries(check(spec.document.paths, ['paths']))) {
    if (!path.startsWith('x-')) check(item, ['paths', path]);
  }
}
