import { RequestError } from '../http/errors/errors.js';
import { describeValue } from '../http/errors/wording.js';
import { print } from './print.js';
import type { Node } from './print.js';

/**
 * A GraphQL document, as text or parsed. A typed document, such as one from GraphQL Code Generator,
 * supplies the types of the result and the variables.
 */
export type GraphQLDocument<Result = unknown, Variables = object> =
  | string
  | { readonly kind: string; __apiType?: ((variables: Variables) => Result) | undefined }
  | { readonly length: number; __apiType?: ((variables: Variables) => Result) | undefined };

export interface GraphQLOperation {
  text: string;
  type: string;
  name: string | undefined;
}

// Comments and strings are matched only so that what they hold is passed over.
const TOKEN = /#[^\n\r]*|"""[^]*?(?:(?<!\\)"""|$)|"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|[{}()@]|\w+/g;

function operationsIn(text: string): GraphQLOperation[] {
  const operations: GraphQLOperation[] = [];
  let words: string[] = [];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '{' && !depth) {
      const [type = 'query', name] = words;
      if (type !== 'fragment')
        operations.push({ text, type, name: name === '@' ? undefined : name });
      words = [];
    }
    if (token === '{' || token === '(') depth++;
    else if (token === '}' || token === ')') depth--;
    else if (!depth && /^[\w@]/.test(token)) words.push(token);
  }
  return operations;
}

const parsed = new WeakMap<object, GraphQLOperation[]>();

function operationsOf(document: unknown): GraphQLOperation[] {
  if (typeof document === 'string' || document instanceof String)
    return operationsIn(String(document));
  if ((document as Node | undefined)?.kind !== 'Document') {
    throw new RequestError(`the GraphQL document is ${describeValue(document)}`);
  }
  const node = document as Node;
  if (!parsed.has(node)) parsed.set(node, operationsIn(print(node)));
  return parsed.get(node)!;
}

/** The operation to run: the one that is named, or the document's only one. */
export function chooseOperation(document: unknown, name: string | undefined): GraphQLOperation {
  const operations = operationsOf(document);
  const chosen = operations.filter((operation) => !name || operation.name === name);
  if (chosen.length === 1) return chosen[0]!;
  if (!operations.length) throw new RequestError('the GraphQL document holds no operation');
  throw new RequestError(
    name
      ? `the GraphQL document has no single operation "${name}"`
      : 'the GraphQL document holds several operations',
    {
      hint: `Set operationName to one of: ${operations.map((operation) => operation.name).join(', ')}.`,
    },
  );
}
