import type { AnyClass } from '@ethel/core/tooling';
import type { Sdk } from '../load/load-sdk.js';
import type { ClassModel, LinkModel, OperationModel } from '../model/model.js';
import { routesOf } from '../model/routes.js';
import { didYouMean, looseName } from '../usage/did-you-mean.js';
import { UsageError } from '../usage/usage-error.js';
import { listOf } from '../usage/wording.js';
import { planInputs } from './inputs.js';
import type { Input, Step } from './inputs.js';

/** An operation, with all that is needed to call it. */
export interface Callable {
  operation: OperationModel;
  endpoint: ClassModel;
  /** The links from the client to the endpoint. */
  route: LinkModel[];
  inputs: Input[];
  /** The route's links and then the method, each with the inputs that are its arguments. */
  steps: Step[];
  /** The endpoint's class, if no link leads to it. */
  unlinked?: AnyClass;
}

function hintFor(typed: string, classes: ClassModel[]): string {
  const names = classes.flatMap(({ operations }) => operations.map(({ name }) => name));
  const [first = '', ...rest] = typed.split('.').map(looseName);
  const close = didYouMean(typed, names);
  const owner = classes.find(({ name }) => looseName(name) === first);
  const link = owner?.links.find(
    ({ member }) => rest.length === 1 && looseName(member) === rest[0],
  );
  const target = classes.find(({ name }) => name === link?.target);
  if (target?.operations.length) {
    const offered = target.operations.map(({ name }) => name);
    return ` It is a link to ${target.name}. Use ${listOf(offered, 'or')}.`;
  }
  if (close && (rest.length > 0 || !owner?.operations.length)) return close;
  if (owner?.operations.length) {
    return ` ${owner.name} has ${listOf(owner.operations.map(({ name }) => name))}.`;
  }
  const namesakes = names.filter((name) => looseName(name).endsWith(`.${rest.at(-1) ?? first}`));
  return namesakes.length > 0
    ? ` Did you mean ${listOf(namesakes, 'or')}?`
    : ' "ethel list" shows them all.';
}

/** The operation with a name such as `Gists.withId`. */
export function findOperation(sdk: Pick<Sdk, 'model' | 'classes'>, name: string): Callable {
  const classes = sdk.model.classes.filter(({ reach }) => reach !== 'base');
  for (const endpoint of classes) {
    const operation = endpoint.operations.find((each) => each.name === name);
    if (!operation) continue;
    const route = routesOf(sdk.model).get(endpoint.name);
    const unlinked = route ? undefined : sdk.classes.get(endpoint.name);
    return {
      operation,
      endpoint,
      route: route ?? [],
      unlinked,
      ...planInputs(operation, endpoint, route ?? []),
    };
  }
  throw new UsageError(`${sdk.model.client} has no operation ${name}.${hintFor(name, classes)}`);
}
