import type { Sdk } from '../load/load-sdk.js';
import type { ApiModel, InputModel } from '../model/model.js';
import { unknownShape } from './resolve.js';

/** The options of `readShapes`. */
export interface ShapeOptions {
  /** The operations to read, by name. Default: all of them. */
  operations?: readonly string[];
}

/** A copy of the SDK's model in which each input has its `shape` and each operation its `result`. */
export async function readShapes(sdk: Sdk, _options: ShapeOptions = {}): Promise<ApiModel> {
  const shape = unknownShape('types are not read yet');
  const shaped = (inputs: InputModel[]): InputModel[] => inputs.map((each) => ({ ...each, shape }));
  const classes = sdk.model.classes.map((owner) => ({
    ...owner,
    fields: shaped(owner.fields),
    links: owner.links.map((link) => ({ ...link, parameters: shaped(link.parameters) })),
    operations: owner.operations.map((operation) => ({
      ...operation,
      parameters: shaped(operation.parameters),
      result: shape,
      yieldsItems: operation.enumerating,
    })),
  }));
  return { ...sdk.model, classes, shapes: {} };
}
