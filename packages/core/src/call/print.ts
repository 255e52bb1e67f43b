import type { Execution } from './call.js';

/** What a printed call shows. The rest of it holds credentials. */
export function printCall(this: Execution): Execution {
  return { operation: this.operation };
}
