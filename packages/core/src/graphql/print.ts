import { RequestError } from '../http/errors/errors.js';

/** The parts of a parsed document's nodes that an operation or a fragment can have. */
export interface Node {
  kind: string;
  value?: Node | string | boolean;
  operation?: string;
  name?: Node;
  alias?: Node;
  type?: Node;
  variable?: Node;
  defaultValue?: Node;
  typeCondition?: Node;
  selectionSet?: Node;
  definitions?: Node[];
  selections?: Node[];
  variableDefinitions?: Node[];
  arguments?: Node[];
  directives?: Node[];
  values?: Node[];
  fields?: Node[];
}

function list(open: string, nodes: Node[] | undefined, close: string): string {
  return nodes?.length ? open + nodes.map(print).join(' ') + close : '';
}

function part(prefix: string, node: Node | undefined, suffix: string = ''): string {
  return node ? prefix + print(node) + suffix : '';
}

/** Writes a parsed document as text, which spares every SDK a dependency on `graphql`. */
export function print(node: Node): string {
  const name = part('', node.name);
  const rest = list(' ', node.directives, '') + part(' ', node.selectionSet);
  switch (node.kind) {
    case 'Document':
      // A fragment that is reached in two ways is in the document twice.
      return [...new Set(node.definitions!.map(print))].join('\n');
    case 'OperationDefinition':
      return `${node.operation} ${name}${list('(', node.variableDefinitions, ')')}${rest}`;
    case 'VariableDefinition':
      return (
        part('', node.variable) + part(': ', node.type) + part(' = ', node.defaultValue) + rest
      );
    case 'SelectionSet':
      return list('{ ', node.selections, ' }');
    case 'Field':
      return part('', node.alias, ': ') + name + list('(', node.arguments, ')') + rest;
    case 'FragmentDefinition':
      return `fragment ${name}${list('(', node.variableDefinitions, ')')}${part(' on ', node.typeCondition)}${rest}`;
    case 'FragmentSpread':
    case 'InlineFragment':
      return `...${name}${list('(', node.arguments, ')')}${part(' on ', node.typeCondition)}${rest}`;
    case 'Directive':
      return `@${name}${list('(', node.arguments, ')')}`;
    case 'Argument':
    case 'FragmentArgument':
    case 'ObjectField':
      return part(`${name}: `, node.value as Node);
    case 'Variable':
      return `$${name}`;
    case 'NamedType':
      return name;
    case 'ListType':
      return part('[', node.type, ']');
    case 'NonNullType':
      return part('', node.type, '!');
    case 'ListValue':
      return `[${list('', node.values, '')}]`;
    case 'ObjectValue':
      return `{${list('', node.fields, '')}}`;
    case 'StringValue':
      return JSON.stringify(node.value);
    case 'NullValue':
      return 'null';
    case 'Name':
    case 'IntValue':
    case 'FloatValue':
    case 'EnumValue':
    case 'BooleanValue':
      return String(node.value as string | boolean);
    default:
      throw new RequestError(`a GraphQL request cannot hold a ${node.kind}`);
  }
}
