import { Script } from 'node:vm';

/**
 * The placeholder for a value that cannot be known without running code that might have effects.
 */
export const DEFERRED: unique symbol = Symbol('deferred');

export const isExpression = (text: string): boolean => text.startsWith('=');

function compile(text: string): Script {
  if (text.trim() === '=') throw new SyntaxError('Write a JavaScript expression after the =.');
  // The brackets make `{ a: 1 }` an object and not a block.
  return new Script(`(${text.slice(1).replace(/;\s*$/, '')}\n)`, { filename: 'expression' });
}

/**
 * The value of an expression that is still being typed. It runs with the language's built-ins
 * alone, so that a half-written `fetch(…)` or `process.exit()` does nothing.
 */
export function previewExpression(text: string): unknown {
  const script = compile(text);
  // A promise that rejected in there would end the process as an unhandled rejection.
  if (/\b(async|Promise|import|fromAsync)\b/.test(text)) return DEFERRED;
  try {
    return structuredClone(script.runInNewContext(Object.create(null) as object, { timeout: 500 }));
  } catch {
    return DEFERRED;
  }
}

/** The value of an expression that the user asked to use. It sees all of Node's globals. */
export async function evaluateExpression(text: string): Promise<unknown> {
  return (await compile(text).runInThisContext({ timeout: 2000 })) as unknown;
}
