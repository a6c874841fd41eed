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
  /** It only gives values other places, so under `mutate` a store that alters one has lost it. */
  readonly relocates?: boolean;
  /** It calls a user's function with any part of the data. */
  readonly runsUserCode?: boolean;
  /** The targets of a function that takes a list of them. */
  readonly routes?: readonly Route[];
}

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
  traits: WriteTraits = {},
): AnyWriter {
  const writer: AnyWriter = (data) => operation([], data);
  writer[CALL] = { traits, operation, containers: [], route: routeOfSteps([]) };
  return writer;
}
