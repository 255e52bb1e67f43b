export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';
}

/** Takes each step after the one before has settled. It stays synchronous until a step is not. */
export function inOrder<Step>(
  steps: readonly Step[],
  take: (step: Step) => unknown,
  from: number = 0,
): PromiseLike<void> | undefined {
  for (let index = from; index < steps.length; index++) {
    const result = take(steps[index]!);
    if (isThenable(result)) return result.then(() => inOrder(steps, take, index + 1));
  }
  return undefined;
}
