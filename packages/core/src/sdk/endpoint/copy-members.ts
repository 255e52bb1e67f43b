import type { AnyClass } from '../registry/declarations.js';

/** Gives one class the methods and getters of another that it cannot extend. */
export function copyMembers(
  From: AnyClass,
  To: AnyClass,
  isWanted: (key: string | symbol) => boolean,
): void {
  const from = From.prototype as object;
  for (const key of Reflect.ownKeys(from)) {
    if (key === 'constructor' || !isWanted(key)) continue;
    const descriptor = Object.getOwnPropertyDescriptor(from, key)!;
    Object.defineProperty(To.prototype, key, { ...descriptor, configurable: true });
  }
}
