import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Kind } from '../types/kind-names';
import type { FocusAt, KeyAt, Path, ValidPath } from '../types/path';
import type { Annotated, AsOptic, IfUndeclared } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import { visitRoot } from '../walker/link';
import { type Containers, expectCallback, startRun } from '../walker/run';
import type { Visit } from '../walker/visit';
import { bind } from './bind';
import { seeing } from './read';

/**
 * Combines the matches with `fn(total, value, key)`, building no array.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @param initial The total to start from.
 * @param fn A function of the total, a match and its key, which returns the next total.
 * @returns The last total.
 * @category Read
 * @example
 * ```ts
 * import { reduce } from '@pathlens/core';
 *
 * reduce([{ qty: 2 }, { qty: 3 }], '[*].qty', 0, (sum, qty) => sum + qty); // => 5
 * ```
 */
export const reduce: ReduceCall = /* @__PURE__ */ bind(reduceAt);

export interface ReduceCall {
  <
    S extends Data<Text, From, P>,
    R,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
    initial: R | MisreadCallback<From, P>,
    fn: Reducer<S, P, A, R>,
  ): Outcome<R, unknown, Text, From, P>;
  <R, S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): (data: S) => R;
  <const P extends Path | AnyData, R, In, S = never>(
    target: NoContext<S, P>,
    initial: R,
    fn: (total: R, value: In, key: unknown) => R,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'reduce', P, never, In, R, S>;
}

/** The callback of `reduce`. It is looked up in a tuple, so that an editor shows it and not this name. */
type Reducer<S, P, A, R> = [
  | ((total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R)
  | NoInfer<
      IfUndeclared<S, P, A, Annotated<[total: R, value: A | FocusAt<S, P>, key: KeyAt<S, P>], R>>
    >,
][0];

export function reduceAt(
  containers: Containers,
  source: unknown,
  route: Route,
  initial: unknown,
  fn: (total: unknown, value: unknown, key: unknown) => unknown,
): unknown {
  expectCallback(fn, route);
  let total = initial;
  const run = startRun(containers, route, false);
  const see: Visit = (node, key) => {
    total = fn(total, node, key);
  };
  visitRoot(source, seeing(run, see), run);
  return total;
}
