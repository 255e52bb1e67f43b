import { Enumeration, SOURCE } from '../../enumeration/enumeration.js';
import type { Source } from '../../enumeration/enumeration.js';
import { ROLE } from '../../scope/identity.js';
import type { Role } from '../../scope/identity.js';
import type { PageCursor } from '../../enumeration/paging/custom.js';
import { classInfo } from '../registry/class-info.js';
import type { AnyClass } from '../registry/declarations.js';
import { copyMembers } from './copy-members.js';
import { Endpoint } from './endpoint.js';
import { enumerateCustom, enumeratePages } from './enumerate.js';
import { planCall } from './execute.js';

/* oxlint-disable typescript/no-unsafe-declaration-merging, no-unused-vars -- copyMembers adds the methods */
export interface EnumeratingEndpoint<
  T,
  Cursor extends PageCursor = PageCursor,
> extends Enumeration<T> {}

/**
 * An endpoint that is a lazy collection, with all the methods of `Enumeration`. Declare its
 * `paging` in `@endpoint`, or write `createCursor` and `nextPage`.
 */
export class EnumeratingEndpoint<T, Cursor extends PageCursor = PageCursor> extends Endpoint {
  /** For a paging of your own: the state that each run starts with. */
  createCursor(): Cursor {
    return { hasMore: true } as Cursor;
  }

  /**
   * For a paging of your own: an executing method that updates the cursor and gives the items.
   * `limit` is how many more the run can use, where that is known.
   */
  nextPage?(cursor: Cursor, limit?: number): readonly T[] | PromiseLike<readonly T[]>;

  /** @internal */
  override get [ROLE](): Role {
    return 'enumerating';
  }

  /** @internal */
  [SOURCE](): Source {
    const plan = planCall(this, undefined, 'GET', true);
    if (!this.nextPage) return enumeratePages(plan)[SOURCE]();
    const declared = classInfo(this.constructor as AnyClass).members.get('nextPage');
    return enumerateCustom(
      plan,
      () => this.createCursor(),
      (endpoint: this, cursor, limit) => endpoint.nextPage!(cursor, limit),
      declared?.kind === 'operation' ? declared.options.returns : undefined,
    )[SOURCE]();
  }
}

copyMembers(
  Enumeration,
  EnumeratingEndpoint,
  (key) => !Object.hasOwn(EnumeratingEndpoint.prototype, key),
);
