import type { MethodContext } from './method-context.js';

const PLACES = ['path', 'query', 'querystring', 'header', 'cookie'];

/** Notes the parts of an operation that its method has no place for. */
export function noteLeftOut({ operation, note }: MethodContext): void {
  for (const { name, in: place } of operation.parameters) {
    if (!PLACES.includes(place))
      note('These parameters do not say where they go, and are left out.', name);
  }
  if (operation.hasCallbacks)
    note('Callbacks are requests from the service, and are left out.', undefined, 'minor');
}
