import type { EthelResponse } from '../http/messages.js';
import type { EnumerationCursor } from './cursor.js';

/** No item this time; ask again. */
export const SKIP: unique symbol = Symbol.for('ethel.skip');
/** The items of a page have all been given. */
export const PAGE_END: unique symbol = Symbol.for('ethel.pageEnd');
export const END: unique symbol = Symbol.for('ethel.end');

export type Marker = typeof SKIP | typeof PAGE_END | typeof END;

export function isMarker(step: unknown): step is Marker {
  return typeof step === 'symbol' && (step === SKIP || step === PAGE_END || step === END);
}

/** What the later operators need of the earlier ones, which lets a source fetch no more than that. */
export interface Demand {
  skip: number;
  limit: number;
  prefetch?: number | undefined;
  /** Whether cursors are wanted. */
  paged: boolean;
  resume?: EnumerationCursor | undefined;
}

/** A place in a run, and the response that it is in. */
export interface Position {
  response: EthelResponse;
  cursor: EnumerationCursor;
}

/** One pass over an enumeration. `next` gives a promise only when it has to wait. */
export interface Run {
  next: () => unknown;
  /** The place just after the last item that was given, or with `back` just before it. */
  position: (back: 0 | 1) => Position;
  close: () => void;
  /** The cursor that the source started from. */
  resume?: EnumerationCursor | undefined;
}

/** Starts a run that has already skipped, and will stop, as the demand says. */
export type Open = (demand: Demand) => Run;

/** Not by `instanceof`: zone.js replaces `Promise`, while async functions still give the native one. */
export function isPending(step: unknown): step is PromiseLike<unknown> {
  return typeof (step as PromiseLike<unknown> | null | undefined)?.then === 'function';
}

export function after(value: unknown, action: (value: unknown) => unknown): unknown {
  return isPending(value) ? Promise.resolve(value).then(action) : action(value);
}

/** Passes each item, but no marker, through a function that gives an item or a marker. */
export function transform(run: Run, change: (item: unknown) => unknown): Run {
  const handle = (step: unknown): unknown => (isMarker(step) ? step : change(step));
  return { ...run, next: () => after(run.next(), handle) };
}

/** Meets a demand by counting, where it cannot be passed on to the source. */
export function windowed(run: Run, { skip, limit }: Demand): Run {
  function handle(step: unknown): unknown {
    if (isMarker(step)) return skip && step === PAGE_END ? SKIP : step;
    if (!skip) {
      limit--;
      return step;
    }
    skip--;
    return SKIP;
  }
  return { ...run, next: () => (limit > 0 ? after(run.next(), handle) : END) };
}
