import type { Operation } from '../../openapi/operations/operation.js';
import { namesResource, stepsOf } from './steps.js';
import type { Step } from './steps.js';

export interface Route {
  operation: Operation;
  steps: Step[];
}

/** What becomes one class. */
export interface Resource {
  /** Its whole path. */
  steps: Step[];
  /** The words that name it within its parent. */
  words: string[];
  /** Its own operations. */
  routes: Route[];
  children: Resource[];
}

const DEEPEST_CLASS = 8;

/**
 * Groups operations by path. Each first segment is a resource, and so is each collection below it.
 * A lone path such as `/gists/{id}/star` stays with its parent. The root stands for the client.
 */
export function resourceTree(operations: Operation[]): Resource {
  const routes = operations.map((operation) => ({ operation, steps: stepsOf(operation.path) }));
  const root = divide({ steps: [], words: [], routes, children: [] }, 0);
  if (root.routes.length === 0) return root;
  // A client has no executing methods, so what names no resource gets a class of its own.
  const rest = { steps: [], words: ['root'], routes: root.routes, children: [] };
  return { ...root, routes: [], children: [rest, ...root.children] };
}

function divide(parent: Resource, depth: number): Resource {
  const skipped = depth === 0 ? prefixes(parent.routes) : new Set<string>();
  const candidates = new Map<string, Resource>();
  for (const route of parent.routes) {
    const index = route.steps.findIndex(
      (step, at) => at >= parent.steps.length && namesResource(step) && !skipped.has(step.text),
    );
    const step = route.steps[index];
    if (!step) continue;
    const steps = route.steps.slice(0, index + 1);
    const key = steps.map(({ text }) => text).join('');
    const candidate = candidates.get(key) ?? { steps, words: step.words, routes: [], children: [] };
    candidate.routes.push(route);
    candidates.set(key, candidate);
  }
  const children = [...candidates.values()].filter(
    (candidate) => depth === 0 || (depth < DEEPEST_CLASS && deservesClass(candidate)),
  );
  const moved = new Set(children.flatMap((child) => child.routes));
  return {
    ...parent,
    routes: parent.routes.filter((route) => !moved.has(route)),
    children: children.map((child) => shorten(divide(child, depth + 1), depth)),
  };
}

/** Leading segments that name nothing: `/api`, and a version if it is the only one. */
function prefixes(routes: Route[]): Set<string> {
  const leading = new Set(routes.flatMap(({ steps }) => steps.slice(0, 3).map(({ text }) => text)));
  const versions = [...leading].filter((text) => /^\/(?:v\d[\w.]*|\d[\d.-]*)$/i.test(text));
  return new Set(['/api', '/rest', ...(versions.length === 1 ? versions : [])]);
}

function deservesClass({ steps, routes }: Resource): boolean {
  if (routes.length < 2) return false;
  const methods = routes.map(({ operation }) => operation.method);
  const deeper = routes.some((route) => route.steps.length > steps.length);
  return deeper || (methods.includes('GET') && methods.includes('POST'));
}

/** A class that would only link to one other is left out: `oidc.customization` is one step. */
function shorten(resource: Resource, depth: number): Resource {
  const [only, ...others] = resource.children;
  if (depth === 0 || !only || others.length > 0 || resource.routes.length > 0) return resource;
  return { ...only, words: [...resource.words, ...only.words] };
}

export function allRoutes(resource: Resource): Route[] {
  return [...resource.routes, ...resource.children.flatMap(allRoutes)];
}
