import { END, SKIP, after, isMarker, transform, windowed } from './run.js';
import type { Open } from './run.js';

export type Callback = (item: never, index: number) => unknown;

const same = (value: unknown): unknown => value;

export function map(open: Open, callback: Callback): Open {
  return (demand) => {
    let index = demand.skip;
    return transform(open(demand), (item) => after(callback(item as never, index++), same));
  };
}

/** `filter`, which skips an item that fails, and `takeWhile`, which ends at it. */
export function select(open: Open, test: Callback, otherwise: typeof SKIP | typeof END): Open {
  return (demand) => {
    let index = 0;
    const limit = otherwise === END ? demand.skip + demand.limit : Infinity;
    const run = transform(open({ ...demand, skip: 0, limit }), (item) =>
      after(test(item as never, index++), (passes) => (passes ? item : otherwise)),
    );
    return windowed(run, demand);
  };
}

type AnyIterator = Iterator<unknown> | AsyncIterator<unknown>;

function iterate(value: unknown): AnyIterator {
  const source = (typeof value === 'object' && value) || {};
  if (Symbol.asyncIterator in source)
    return (source as AsyncIterable<unknown>)[Symbol.asyncIterator]();
  return (Symbol.iterator in source ? (source as Iterable<unknown>) : [value])[Symbol.iterator]();
}

export function flatMap(open: Open, callback: Callback): Open {
  return (demand) => {
    const run = open({ ...demand, skip: 0, limit: Infinity });
    let inner: AnyIterator | undefined;
    let index = 0;
    function start(value: unknown): unknown {
      inner = iterate(value);
      return SKIP;
    }
    function fromInner(result: unknown): unknown {
      const { done, value } = result as IteratorResult<unknown, unknown>;
      if (done) inner = undefined;
      return done ? SKIP : after(value, same);
    }
    const fromOuter = (step: unknown): unknown =>
      isMarker(step) ? step : after(callback(step as never, index++), start);
    return windowed(
      {
        position: run.position,
        next: () => (inner ? after(inner.next(), fromInner) : after(run.next(), fromOuter)),
        close(): void {
          run.close();
          Promise.resolve(inner?.return?.()).catch(() => {});
        },
      },
      demand,
    );
  };
}

/** `place` is how many slices come before this one, and so where a cursor keeps its count. */
export function slice(open: Open, from: number, to: number, place: number): Open {
  return (demand) => {
    const done = demand.resume?.counts[place];
    let count = (done ?? 0) + demand.skip;
    const run = open({
      ...demand,
      skip: (done === undefined ? from : 0) + demand.skip,
      limit: Math.max(0, Math.min(to - from - count, demand.limit)),
    });
    if (!demand.paged) return run;
    return {
      ...transform(run, (item) => {
        count++;
        return item;
      }),
      position() {
        const position = run.position();
        const given = count;
        return {
          response: position.response,
          cursor() {
            const cursor = position.cursor();
            cursor.counts.push(given);
            return cursor;
          },
        };
      },
    };
  };
}
