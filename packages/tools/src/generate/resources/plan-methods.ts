import type { Operation } from '../../openapi/operations/operation.js';
import { returnsList } from '../methods/listing.js';
import { methodNames } from '../naming/method-names.js';
import { NamePool } from '../naming/name-pool.js';
import { sharedWords } from '../naming/operation-words.js';
import { PARAMETER_NAMES } from '../naming/reserved.js';
import { VERBS } from '../naming/verbs.js';
import { alike, camel, pascal, singular, wordsOf } from '../naming/words.js';
import type { TypeWriter } from '../types/type-writer.js';
import type { Resource, Route } from './resource-tree.js';
import { templateOf, variablesOf } from './variables.js';
import type { Variable } from './variables.js';

export interface MethodPlan {
  name: string;
  /** Its class and name, as in `Gists.list`. */
  id: string;
  operation: Operation;
  /** As its decorator has it: empty, relative to the class's path, or whole. */
  path: string;
  parameters: Variable[];
  /** What the names of its own types start with, such as `CreateGist`. */
  typeStem: string;
  /** Whether another operation has its HTTP method and path. */
  hasTwin: boolean;
}

interface Owner {
  name: string;
  words: string[];
  itemWords: string[];
  path: string;
  fields: Variable[];
}

export function planMethods(
  types: TypeWriter,
  resource: Resource,
  owner: Owner,
  members: NamePool,
): MethodPlan[] {
  const context = [
    ...resource.steps.flatMap((step) => step.words),
    ...sharedWords(resource.routes.map((route) => route.operation)),
  ];
  const drafts = resource.routes.map((route) => draft(types, resource, owner, route, context));
  // Of two that want one name, the one with less else to say gets it.
  for (const { plan, names, isOne } of drafts.toSorted((a, b) => a.rank - b.rank)) {
    plan.name = members.take(...names.map(camel));
    plan.id = `${owner.name}.${plan.name}`;
    plan.typeStem = typeStem(wordsOf(plan.name), isOne ? owner.itemWords : owner.words);
  }
  return drafts.map(({ plan }) => plan);
}

interface Draft {
  plan: MethodPlan;
  names: string[][];
  rank: number;
  /** Whether it is about one item of the class's collection. */
  isOne: boolean;
}

function draft(
  types: TypeWriter,
  resource: Resource,
  owner: Owner,
  route: Route,
  context: string[],
): Draft {
  const { operation, steps } = route;
  const taken = new NamePool([...PARAMETER_NAMES, ...owner.fields.map((field) => field.name)]);
  const parameters = variablesOf(types, steps, resource.steps.length, [route], taken);
  const rest = steps.slice(resource.steps.length);
  const below = rest.map((step) => step.words).filter((words) => words.length > 0);
  const names = methodNames(operation, {
    context,
    below,
    variables: parameters.map((parameter) => wordsOf(parameter.name)),
    endsInVariable: (rest.findLast((step) => /^\/./.test(step.text))?.variables.length ?? 0) > 0,
    returnsList:
      returnsList(types.spec, operation) || (rest.length === 0 && isCollection(resource)),
  });
  const whole = templateOf(steps, [...owner.fields, ...parameters]);
  const relative = whole.startsWith(`${owner.path}/`) && whole.slice(owner.path.length + 1);
  const isItem = (rest[0]?.variables.length ?? 0) > 0;
  const wordiness = new Set(names.flat()).size;
  return {
    plan: {
      name: '',
      id: '',
      typeStem: '',
      hasTwin: resource.routes.some(
        (other) => other !== route && shapeOf(other) === shapeOf(route),
      ),
      operation,
      parameters,
      path: whole === owner.path ? '' : relative || whole,
    },
    names,
    rank: below.length * 1000 + (operation.deprecated ? 500 : 0) + wordiness - (isItem ? 2.5 : 0),
    isOne: isItem || (below.length === 0 && names[0]?.[0] === 'create'),
  };
}

function shapeOf({ operation, steps }: Route): string {
  return operation.method + steps.map(({ text }) => text).join('');
}

/** A plural with items below it, whatever its responses say. */
function isCollection({ words, steps, routes }: Resource): boolean {
  const hasItems = routes.some((route) => route.steps[steps.length]?.variables.length);
  return hasItems && singular(words).join() !== words.join();
}

function typeStem(method: string[], owner: string[]): string {
  if (VERBS.has(owner.at(-1) ?? '') && !VERBS.has(method[0] ?? ''))
    return pascal([...owner, ...method]);
  const verb = method.slice(0, method[1] === 'or' ? 3 : 1);
  const rest = method.slice(verb.length);
  // In `listPublic`, the second word says which.
  if (verb[0] === 'list' && rest.length === 1 && /(ed|ic|ing|ive)$/.test(rest[0] ?? ''))
    return pascal([...verb, ...rest, ...owner]);
  const repeats = alike(owner.at(-1) ?? '', rest[0] ?? '');
  return pascal([...verb, ...(repeats ? owner.slice(0, -1) : owner), ...rest]);
}
