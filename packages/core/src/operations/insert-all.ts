import { absent } from '../absent';
import { describe } from '../error';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { ElementAt } from '../types/lists';
import type { Path, ValidPath } from '../types/path';
import type { AsOptic, Unneeded } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Unfrozen } from '../types/unfrozen';
import type { Writable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import { type Containers, failRun, startWrite } from '../walker/run';
import { bind } from './bind';
import { insertEach } from './insert';

/**
 * Puts the values, in order, into a list at each position, and shifts the later elements.
 *
 * Positions and errors are those of `insert`.
 *
 * @param data The data, which is not changed.
 * @param position A path that ends in a list: an index, `[+]`, or a filter for "before the match".
 * @param values An array of the new elements.
 * @returns A copy with the elements in it, or `data` if there are none or nothing matches.
 * @category Write
 * @example
 * ```ts
 * import { insertAll } from '@pathlens/core';
 *
 * insertAll({ log: ['a', 'd'] }, 'log[1]', ['b', 'c']);
 * // => { log: ['a', 'b', 'c', 'd'] }
 * ```
 */
export const insertAll: InsertAllCall = /* @__PURE__ */ bind(insertAllAt, {});

export interface InsertAllCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>,
    values: readonly NoInfer<A | ElementAt<S, P>>[],
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    values: readonly NoInfer<A | ElementAt<S, P>>[],
  ): Writer<S>;
  <const P extends Path | AnyData, const V, S = never>(
    position: NoContext<S, P>,
    values: readonly V[],
    ...none: OnlyDeferred<S, P>
  ): Deferred<'insert', P, Unfrozen<V>, unknown, never, S>;
}

export function insertAllAt(
  containers: Containers,
  source: unknown,
  route: Route,
  given: unknown,
): unknown {
  const run = startWrite(containers, route);
  if (!Array.isArray(given)) {
    failRun(run, 'syntax', `insertAll takes an array of values, found ${describe(given)}`);
  }
  const values = [...given].filter((value) => value !== absent);
  return insertEach(source, values, run);
}
