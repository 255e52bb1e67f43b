import { declarationError } from './check.js';
import type { AnyClass } from './declarations.js';
import type { EndpointDecorator } from './decorator-types.js';

/** The decorators to apply, by the name of the member. */
export type MemberDecorators<Instance> = {
  [Member in keyof Instance]?: (...args: never[]) => unknown;
};

type Legacy = (
  target: object,
  member: string,
  descriptor: PropertyDescriptor,
) => PropertyDescriptor | undefined;

function findDescriptor(owner: object | null, member: string): PropertyDescriptor | undefined {
  if (!owner) return undefined;
  return (
    Object.getOwnPropertyDescriptor(owner, member) ??
    findDescriptor(Object.getPrototypeOf(owner) as object | null, member)
  );
}

/** Applies Ethel's decorators where decorator syntax is not available, as in plain JavaScript. */
export function decorate<Class extends AnyClass, Path extends string>(
  Class: Class,
  path: EndpointDecorator<Path>,
  members?: MemberDecorators<InstanceType<Class>>,
): Class;
export function decorate<Class extends AnyClass>(
  Class: Class,
  members: MemberDecorators<InstanceType<Class>>,
): Class;
export function decorate(Class: AnyClass, first: object, second: object = {}): AnyClass {
  if (typeof Class !== 'function' || Object(first) !== first) {
    throw declarationError(
      (Class as AnyClass | undefined)?.name,
      '',
      "write decorate(Class, endpoint('/path'), { member: get() })",
    );
  }
  const prototype = Class.prototype as object;
  for (const [member, decorator] of Object.entries(typeof first === 'function' ? second : first)) {
    const descriptor = findDescriptor(prototype, member);
    if (!descriptor)
      throw declarationError(Class.name, member, 'the class has no such method or getter');
    const replacement: unknown =
      typeof decorator === 'function' && (decorator as Legacy)(prototype, member, descriptor);
    if (replacement !== undefined && typeof replacement !== 'object')
      throw declarationError(
        Class.name,
        member,
        'give a decorator, such as get() or link(() => Class)',
      );
    Object.defineProperty(prototype, member, replacement ?? descriptor);
  }
  if (typeof first === 'function') (first as (Class: AnyClass) => void)(Class);
  return Class;
}
