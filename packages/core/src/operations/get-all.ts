import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Kind } from '../types/kind-names';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { ReadOf, ValidFor } from '../types/signatures/generic-data';
import type { AsOptic, OfOptic, OnlyGeneric } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import { collect } from '../walker/collect';
import { type Containers, startRun } from '../walker/run';
import { bind } from './bind';

/**
 * Every match, always as an array.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns An array of the values.
 * @category Read
 * @example
 * ```ts
 * import { getAll } from '@pathlens/core';
 *
 * getAll({ rows: [{ id: 1 }, { id: 2 }] }, 'rows[*].id'); // => [1, 2]
 * ```
 */
export const getAll: GetAllCall = /* @__PURE__ */ bind(getAllAt);

export interface GetAllCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<(OfOptic<A, P> | FocusAt<S, P>)[], unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => (OfOptic<A, P> | FocusAt<S, P>)[];
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getAll', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'getAll', S, P>;
}

export function getAllAt(containers: Containers, source: unknown, route: Route): unknown[] {
  return collect(source, startRun(containers, route, false));
}
