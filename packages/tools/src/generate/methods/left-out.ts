import { plainType } from '../types/plain-type.js';
import type { MethodContext } from './method-context.js';

/** Notes the parts of an operation that its method has no place for. */
export function noteLeftOut({ operation, types, note }: MethodContext): void {
  for (const { name, in: place, style, schema } of operation.parameters) {
    if (place === 'cookie') {
      note('Cookie parameters are left out: send a cookie header through with({ headers }).', name);
    } else if (place === 'path' && (style !== 'simple' || !plainType(types, schema))) {
      note('These path variables have a style, a list or an object, and are sent as given.', name);
    } else if (!['path', 'query', 'header'].includes(place)) {
      note('These parameters do not say where they go, and are left out.', name);
    }
  }
  if (operation.hasCallbacks) note('Callbacks are requests from the service, and are left out.');
}
