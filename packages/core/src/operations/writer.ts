import type { Route } from '../path/route';
import type { Containers } from '../walker/run';

/** A writer keeps the call that it stands for under this key, for `batch` and `mutate` to run. */
export const CALL: unique symbol = /* @__PURE__ */ Symbol.for('pathlens.writer');

/** What a write takes after its target. `insert` and `move` find places before they write. */
export type Takes = 'value' | 'callback' | 'nothing' | 'element' | 'target';

/** A data-last write, taken apart. */
export type Call = readonly [
  takes: Takes,
  operation: (containers: Containers, data: unknown, route: Route, argument: never) => unknown,
  containers: Containers,
  route: Route,
  argument: unknown,
];

/** A function from data to data. A batch keeps its list of writers where a write keeps its call. */
export interface AnyWriter {
  (data: unknown): unknown;
  [CALL]?: Call | { readonly writers: readonly AnyWriter[] };
}
