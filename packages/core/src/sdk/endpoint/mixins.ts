import { LINEAGE } from '../../scope/identity.js';
import type { PageCursor } from '../../enumeration/paging/custom.js';
import { roleOf } from '../registry/class-info.js';
import type { AnyClass } from '../registry/declarations.js';
import { copyMembers } from './copy-members.js';
import { Endpoint } from './endpoint.js';
import { EnumeratingEndpoint } from './enumerating-endpoint.js';
import { takeLineage } from './lineage.js';
import type { Lineage } from './lineage.js';

type Concrete = new (...args: never[]) => object;

/** Hooks that the base class already has stay in force. */
function mixIn(Source: AnyClass, Base: AnyClass, Mixed: AnyClass): AnyClass {
  const isKept = (key: string | symbol): boolean =>
    ['configure', 'configureDerived', 'createCursor'].includes(key as string) &&
    key in Base.prototype;
  copyMembers(Source, Mixed, (key) => key !== LINEAGE && !isKept(key));
  return Object.defineProperty(Mixed, 'name', { value: `${Source.name}(${Base.name})` });
}

/** Makes any class an endpoint: `class Gists extends asEndpoint(Base)`. */
export function asEndpoint<Base extends AnyClass>(
  Base: Base,
): Omit<Base, 'prototype'> &
  (new (...args: ConstructorParameters<Base>) => InstanceType<Base> & Endpoint);
export function asEndpoint(Base: AnyClass): AnyClass {
  if (roleOf(Base)) return Base;
  return mixIn(
    Endpoint,
    Base,
    class extends (Base as Concrete) {
      readonly #lineage: Lineage | undefined;

      constructor(...args: never[]) {
        const lineage = takeLineage();
        super(...args);
        this.#lineage = lineage;
      }

      get [LINEAGE](): Lineage | undefined {
        return this.#lineage;
      }
    },
  );
}

/** Makes any class an enumerating endpoint: `class Gists extends asEnumerating(Base)<Gist>`. */
export function asEnumerating<Base extends AnyClass>(
  Base: Base,
): Omit<Base, 'prototype'> &
  (new <T = unknown, Cursor extends PageCursor = PageCursor>(
    ...args: ConstructorParameters<Base>
  ) => InstanceType<Base> & EnumeratingEndpoint<T, Cursor>);
export function asEnumerating(Base: AnyClass): AnyClass {
  return mixIn(EnumeratingEndpoint, Base, class extends (asEndpoint(Base) as Concrete) {});
}
