import type { CallExpression, Node } from 'oxc-parser';
import type { Unit } from './units.js';

// What the decorators in a folder's code declare, read without running it.

const VERBS = new Map(
  ['get', 'post', 'put', 'patch', 'del', 'head', 'options'].map((name) => [
    name,
    name === 'del' ? 'DELETE' : name.toUpperCase(),
  ]),
);

function decoratorsOf({ node }: Unit): [name: string, values: CallExpression['arguments']][] {
  return ((node && 'decorators' in node && node.decorators) || []).flatMap(({ expression }) =>
    expression.type === 'CallExpression' && expression.callee.type === 'Identifier'
      ? [[expression.callee.name, expression.arguments]]
      : [],
  );
}

function stringIn(node: Node | undefined): string | undefined {
  return node?.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

/**
 * Empty for a class with no path, and absent if the path cannot be known without running the code.
 */
export function declaredPath(unit: Unit): string | undefined {
  const [, values] = decoratorsOf(unit).find(([name]) => name === 'endpoint') ?? [];
  if (!values) return '';
  return /\bunder\s*:/.test(unit.text) ? undefined : stringIn(values[0]);
}

/** The name of the class that a member links to. */
export function declaredTarget(member: Unit): string | undefined {
  const [, [target] = []] = decoratorsOf(member).find(([name]) => name === 'link') ?? [];
  const body = target?.type === 'ArrowFunctionExpression' ? target.body : undefined;
  return body?.type === 'Identifier' ? body.name : undefined;
}

/** A method's operation, such as `GET /gists/{id}`. */
export function declaredOperation(member: Unit): string | undefined {
  const base = member.owner && declaredPath(member.owner);
  for (const [name, values] of decoratorsOf(member)) {
    const verb = name === 'method' ? stringIn(values[0]) : VERBS.get(name);
    if (verb === undefined || base === undefined) continue;
    const path = stringIn(values[name === 'method' ? 1 : 0]) ?? '';
    const isWhole = path.startsWith('/');
    const separator = path === '' || path.startsWith('?') || base.endsWith('/') ? '' : '/';
    return `${verb} ${isWhole ? path : base + separator + path}`;
  }
  return undefined;
}

/** A class's own name, also if it is a default export. */
export function declaredName({ node, name }: Unit): string {
  return (node?.type === 'ClassDeclaration' && node.id?.name) || name;
}
