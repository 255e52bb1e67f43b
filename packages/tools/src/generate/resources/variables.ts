import type { Parameter } from '../../openapi/operations/operation.js';
import type { NamePool } from '../naming/name-pool.js';
import { camel, singular, wordsOf } from '../naming/words.js';
import { plainType } from '../types/plain-type.js';
import { simple, union } from '../types/type-code.js';
import type { TypeCode } from '../types/type-code.js';
import type { TypeWriter } from '../types/type-writer.js';
import type { Route } from './resource-tree.js';
import type { Step } from './steps.js';

/** A path variable as a field or a parameter. */
export interface Variable {
  name: string;
  type: TypeCode;
  description?: string;
  multiSegment: boolean;
}

/** The variables in `steps` from index `from` on, as the routes that share them describe them. */
export function variablesOf(
  types: TypeWriter,
  steps: Step[],
  from: number,
  routes: Route[],
  names: NamePool,
): Variable[] {
  return steps.slice(from).flatMap((step, offset) =>
    step.variables.map((_, position): Variable => {
      const index = from + offset;
      const uses = routes.map((route) => useIn(route, index, position));
      const written = commonest(uses.map((use) => use.written)) ?? '';
      const parameter = uses.find((use) => use.written === written)?.parameter;
      const words = wordsOf(written.replace(/=.*/s, ''));
      const owner = singular(
        steps.slice(0, index).findLast((before) => before.words.length > 0)?.words ?? [],
      );
      return {
        name: names.take(
          camel(words),
          camel([...owner, ...(words[0] === owner[0] ? ['name'] : words)]),
          camel([...words, 'value']),
        ),
        type: union(uses.map((use) => plainType(types, use.parameter?.schema) ?? simple('string'))),
        description: parameter?.description?.replace(/^\S+ parameter$/, ''),
        multiSegment: parameter?.multiSegment === true || /^\+|[+*]$/.test(written),
      };
    }),
  );
}

function useIn(
  { operation, steps }: Route,
  index: number,
  position: number,
): { written: string; parameter?: Parameter } {
  const written = steps[index]?.variables[position] ?? '';
  const bare = (name: string): string => name.replace(/^\+|[+*]$|=.*/s, '');
  const parameter = operation.parameters.find(
    (candidate) => candidate.in === 'path' && bare(candidate.name) === bare(written),
  );
  return { written, parameter };
}

export function commonest(texts: string[]): string | undefined {
  const counts = new Map<string, number>();
  for (const text of texts) counts.set(text, (counts.get(text) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
}

/** The path template of these steps, with these variables in order. */
export function templateOf(steps: Step[], variables: Variable[]): string {
  const remaining = [...variables];
  return steps
    .map(({ text }) => text)
    .join('')
    .replaceAll('{}', () => {
      const variable = remaining.shift();
      return `{${variable?.multiSegment ? '+' : ''}${variable?.name}}`;
    });
}
