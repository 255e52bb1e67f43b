import { END, SKIP, after, transform, windowed } from './run.js';
import type { Demand, Open, Position, Run } from './run.js';

export type Callback = (item: never, index: number) => unknown;

/** `key` names the operator's count in a cursor. */
export type Operator = (open: Open, demand: Demand, key: string) => Run;

const same = (value: unknown): unknown => value;

/** How many items the operator had read when the cursor was made. */
function countIn({ resume }: Pick<Run, 'resume'>, key: string): number {
  // The source checks the cursor, and has not always been opened yet.
  return resume?.counts?.[key] ?? 0;
}

/** Gives each item to `change` with its index, which a cursor keeps. */
function counting(open: Open, demand: Demand, key: string, change: Callback): Run {
  const run = open(demand);
  let index = countIn(demand, key) + demand.skip;
  return {
    ...transform(run, (item) => change(item as never, index++)),
    position(back): Position {
      const position = run.position(back);
      position.cursor.counts[key] = index - back;
      return position;
    },
  };
}

export function map(callback: Callback): Operator {
  return (open, demand, key) =>
    counting(open, demand, key, (item, index) => after(callback(item, index), same));
}

export function filter(test: Callback): Operator {
  return (open, demand, key) =>
    windowed(
      counting(open, { ...demand, skip: 0, limit: Infinity }, key, (item, index) =>
        after(test(item, index), (passes) => (passes ? item : SKIP)),
      ),
      demand,
    );
}

export function takeWhile(test: Callback): Operator {
  return (open, demand, key) => {
    let hasFailed = false;
    const limit = demand.skip + demand.limit;
    const run = counting(open, { ...demand, skip: 0, limit }, key, (item, index) =>
      after(test(item, index), (passes) => {
        hasFailed = !passes;
        return passes ? item : END;
      }),
    );
    // The item that failed was read, but not given.
    return windowed({ ...run, position: (back) => run.position(hasFailed ? 1 : back) }, demand);
  };
}

export function slice(from: number, to: number): Operator {
  return (open, demand, key) => {
    const done = countIn(demand, key);
    const skip = Math.max(0, from - done) + demand.skip;
    const left = Math.min(to - done - skip, demand.limit);
    const own = left > 0 ? { ...demand, skip, limit: left } : { ...demand, skip: 0, limit: 0 };
    return demand.paged ? counting(open, own, key, same) : open(own);
  };
}

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

function iterate(value: unknown): AnyIterator {
  const source = (typeof value === 'object' && value) || {};
  if (Symbol.asyncIterator in source)
    return (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return (Symbol.iterator in source ? (source as Iterable<unknown>) : [value])[Symbol.iterator]();
}

export function flatMap(callback: Callback): Operator {
  return (open, demand, key) => {
    const innerKey = `${key}.inner`;
    let inner: AnyIterator | undefined;
    let given = 0;
    const run = counting(open, { ...demand, skip: 0, limit: Infinity }, key, (item, index) =>
      after(callback(item, index), (value) => {
        inner = iterate(value);
        return SKIP;
      }),
    );
    // A cursor made in the middle of one item's results leads back to that item, wherever in the
    // chain `resume` is called.
    let repeated = countIn(run, innerKey);
    function fromInner(result: unknown): unknown {
      const { done, value } = result as IteratorResult<unknown, unknown>;
      if (!done) return given++ < repeated ? SKIP : after(value, same);
      inner = undefined;
      given = repeated = 0;
      return SKIP;
    }
    return windowed(
      {
        ...run,
        next: () => (inner ? after(inner.next(), fromInner) : run.next()),
        position(back): Position {
          const position = run.position(inner ? 1 : 0);
          if (inner) position.cursor.counts[innerKey] = given - back;
          return position;
        },
        close(): void {
          run.close();
          Promise.resolve(inner?.return?.()).catch(() => {});
        },
      },
      demand,
    );
  };
}
