import type { Operation, Parameter } from '../../openapi/operations/operation.js';
import type { Spec } from '../../openapi/spec.js';
import { objectLiteral, scalar } from '../code/literals.js';
import { verbOf } from '../naming/operation-words.js';
import type { Note } from '../notes.js';
import { flatten } from '../types/schema-facts.js';
import { findList } from './listing.js';
import { chooseStrategy, looksPaged, queryParameter } from './paging-strategy.js';

export interface Paging {
  /** The core's function, such as `byLink`. */
  strategy: string;
  code: string;
  item: unknown;
  /** The query parameters that the paging sets, which callers therefore do not. */
  managed: Parameter[];
}

const SIZE = /^(perpage|pagesize|limit|maxresults|pagelen|page\[(size|limit)\])$/;

/** The paging of an operation, if its description shows it plainly. */
export function findPaging(spec: Spec, operation: Operation, note: Note): Paging | undefined {
  const listing = findList(spec, operation);
  const enumerable =
    listing &&
    !listing.key?.includes('.') &&
    (listing.isPlain || /^(list|search)$/.test(verbOf(operation, []).join()));
  const strategy = enumerable ? chooseStrategy(spec, operation, listing) : undefined;
  if (!listing || !strategy) {
    if (looksPaged(operation, listing !== undefined)) {
      note('The paging is not plain from the description, so these return one page.');
    }
    return undefined;
  }
  const sizeParameter = queryParameter(operation, SIZE);
  const size = sizeParameter && largestSize(spec, sizeParameter);
  const options = {
    ...strategy.options,
    items: listing.key,
    ...(size && { sizeParam: sizeParameter.name, size }),
  };
  const entries = Object.entries(options).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}: ${scalar(value)}`,
  );
  return {
    strategy: strategy.name,
    code: `${strategy.name}(${entries.length > 0 ? objectLiteral(entries) : ''})`,
    item: listing.item,
    managed: [strategy.parameter, size ? sizeParameter : undefined].filter(
      (parameter) => parameter !== undefined,
    ),
  };
}

/** Asking for the largest page that the service allows takes the fewest requests. */
function largestSize(spec: Spec, { schema, description = '' }: Parameter): number | undefined {
  const { maximum, exclusiveMaximum } = flatten(spec, schema);
  const size =
    Number(maximum ?? /\(max(?:imum)?:? (\d+)\)/i.exec(description)?.[1]) -
    (exclusiveMaximum === true ? 1 : 0);
  return Number.isInteger(size) && size > 0 ? Math.min(size, 1000) : undefined;
}
