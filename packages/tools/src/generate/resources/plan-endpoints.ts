import { NamePool } from '../naming/name-pool.js';
import {
  CLIENT_MEMBERS,
  ENDPOINT_MEMBERS,
  FILE_NAMES,
  PARAMETER_NAMES,
} from '../naming/reserved.js';
import { camel, kebab, pascal, singular, wordsOf } from '../naming/words.js';
import type { TypeWriter } from '../types/type-writer.js';
import { planMethods } from './plan-methods.js';
import type { MethodPlan } from './plan-methods.js';
import { allRoutes } from './resource-tree.js';
import type { Resource } from './resource-tree.js';
import { templateOf, variablesOf } from './variables.js';
import type { Variable } from './variables.js';

/** A class with all of its names settled. The root is the client. */
export interface EndpointPlan {
  name: string;
  /** The words of its name, before any clash changed it. */
  words: string[];
  /** The same for one of its items. */
  itemWords: string[];
  /** Without an extension. Its children are in the folder of this name. */
  file: string;
  path: string;
  fields: Variable[];
  methods: MethodPlan[];
  links: LinkPlan[];
}

export interface LinkPlan {
  name: string;
  /** The fields of the target that the parent does not have. */
  parameters: Variable[];
  target: EndpointPlan;
}

export function planEndpoints(types: TypeWriter, root: Resource, clientName: string): EndpointPlan {
  const client: EndpointPlan = {
    name: clientName,
    words: [],
    itemWords: [],
    file: 'endpoints',
    path: '',
    fields: [],
    methods: [],
    links: [],
  };
  // Breadth first, so that the shorter path gets the plainer name.
  const pending = [{ resource: root, plan: client }];
  for (const { resource, plan } of pending) {
    const reserved = plan === client ? CLIENT_MEMBERS : ENDPOINT_MEMBERS;
    const members = new NamePool([...reserved, ...plan.fields.map((field) => field.name)]);
    const files = new NamePool(FILE_NAMES);
    const links = new Map<Resource, LinkPlan>();
    // `issues/{number}/comments` comes before `issues/comments`, which is then `allComments`.
    const byVariables = resource.children.toSorted((a, b) => variableCount(b) - variableCount(a));
    for (const child of byVariables) {
      const link = planLink(types, resource, plan, child, members, files);
      links.set(child, link);
      pending.push({ resource: child, plan: link.target });
    }
    plan.links = resource.children.flatMap((child) => links.get(child) ?? []);
    plan.methods = planMethods(types, resource, plan, members);
  }
  return client;
}

function variableCount({ steps }: Resource): number {
  return steps.flatMap((step) => step.variables).length;
}

function planLink(
  types: TypeWriter,
  resource: Resource,
  parent: EndpointPlan,
  child: Resource,
  members: NamePool,
  files: NamePool,
): LinkPlan {
  const inherited = parent.fields.map((field) => field.name);
  const names = new NamePool([...ENDPOINT_MEMBERS, ...PARAMETER_NAMES, ...inherited]);
  const parameters = variablesOf(
    types,
    child.steps,
    resource.steps.length,
    allRoutes(child),
    names,
  );
  const last = parameters.at(-1);
  const plain = camel(child.words);
  const isReserved = CLIENT_MEMBERS.includes(plain) || inherited.includes(plain);
  const qualified = last ? [...child.words, 'by', ...wordsOf(last.name)] : ['all', ...child.words];
  const name = members.take(
    plain,
    camel(isReserved ? [...child.words, 'endpoint'] : qualified),
    plain,
  );
  const ofOne = (child.steps[resource.steps.length]?.variables.length ?? 0) > 0;
  const owner = ofOne ? parent.itemWords : parent.words;
  const words = [
    ...(singular(owner).at(-1) === child.words[0] ? owner.slice(0, -1) : owner),
    ...child.words,
  ];
  // With `/user/keys` as UserKeys, `/users/{name}/keys` is UsersKeys.
  const one = singular(child.words).join();
  const hasTwin = resource.children.some((other) => other.words.join() === one);
  const fields = [...parent.fields, ...parameters];
  const fileName = kebab(wordsOf(name));
  const target = {
    name: types.takeOwnName(pascal(words), pascal([...words, 'endpoint'])),
    words,
    itemWords: hasTwin ? words : singular(words),
    file: `${parent.file}/${files.take(fileName, `${fileName}-endpoint`)}`,
    path: templateOf(child.steps, fields) || '/',
    fields,
    methods: [],
    links: [],
  };
  return { name, parameters, target };
}

/** The plan with only these methods, and only the links that lead to one. */
export function prune(plan: EndpointPlan, keep: (method: MethodPlan) => boolean): EndpointPlan {
  const links = plan.links
    .map((link) => ({ ...link, target: prune(link.target, keep) }))
    .filter(({ target }) => target.methods.length + target.links.length > 0);
  return { ...plan, methods: plan.methods.filter(keep), links };
}

/** The endpoints below a plan, each before its children. */
export function endpointsBelow(plan: EndpointPlan): EndpointPlan[] {
  return plan.links.flatMap(({ target }) => [target, ...endpointsBelow(target)]);
}
