import type { Auth } from '../auth/auth.js';
import type { Transport } from '../transport/transport.js';

/** What an attempt sends its requests with. */
interface Means {
  transport: Transport;
  auth: Auth | false | undefined;
}

/** Lets a tool such as `ethel mcp` see and stop the requests of every client in the process. */
export type Gate = (means: Means) => Means;

/** The key of `globalThis` that holds the gate, which every copy of the core shares. */
export const GATE: unique symbol = Symbol.for('ethel.gate');

export function throughGate(means: Means): Means {
  return (globalThis as { [GATE]?: Gate })[GATE]?.(means) ?? means;
}
