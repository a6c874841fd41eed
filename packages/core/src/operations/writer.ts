import { type Route, routeOfSteps } from '../path/route';
import type { Containers } from '../walker/run';

// A writer is a write without its data. It keeps the call that it stands for, and what the operation
// has declared about itself, so that `batch` and `mutate` can make that call with other containers.

/** The key under which a writer keeps its call. */
export const CALL: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.call');

/** What an operation declares about the way that it writes. */
export interface WriteTraits {
  /**
   * What its last argument is, where that matters: the value for each focus, as in `set`, a user's
   * function of each focus, or a second target.
   */
  readonly takes?: 'value' | 'callback' | 'target';
  /** It finds all its places first, and then rebuilds the data around them. */
  readonly findsFirst?: boolean;
  /** `mutate` makes all of its changes or none. */
  readonly allOrNothing?: boolean;
  /** It has no target, and may look at any part of the data. */
  readonly wholeDocument?: boolean;
}

export const WALKS: WriteTraits = {};
export const SETS: WriteTraits = { takes: 'value' };
export const UPDATES: WriteTraits = { takes: 'callback' };
export const INSERTS: WriteTraits = { findsFirst: true };
export const RENAMES: WriteTraits = { findsFirst: true, allOrNothing: true };
export const MOVES: WriteTraits = { takes: 'target', findsFirst: true, allOrNothing: true };

/** A write without its data, taken apart. */
export interface Call {
  readonly traits: WriteTraits;
  operation(containers: Containers, data: unknown, route: Route, argument: unknown): unknown;
  readonly containers: Containers;
  readonly route: Route;
  readonly argument?: unknown;
}

/** A function from data to data. A batch keeps its list of writers where a write keeps its call. */
export interface AnyWriter {
  (data: unknown): unknown;
  [CALL]?: Call | { readonly writers: readonly AnyWriter[] };
}

/** The writer of a function that has no target, such as `merge`. */
export function documentWriter(
  operation: (containers: Containers, data: unknown) => unknown,
  { allOrNothing }: Pick<WriteTraits, 'allOrNothing'> = {},
): AnyWriter {
  const writer: AnyWriter = (data) => operation([], data);
  const traits = { wholeDocument: true, allOrNothing };
  writer[CALL] = { traits, operation, containers: [], route: routeOfSteps([]) };
  return writer;
}
