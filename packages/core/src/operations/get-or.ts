import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { SingleKind } from '../types/kind-names';
import type { FocusAt, OneFocus, Path, ValidPath } from '../types/path';
import type { Kept } from '../types/results';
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
import type { Containers } from '../walker/run';
import { bind } from './bind';
import { getAt } from './get';

/**
 * The one match, or `fallback` where it is absent, null or undefined.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @param fallback What to give where there is no value.
 * @returns The value, or the fallback.
 * @category Read
 * @example
 * ```ts
 * import { getOr } from '@pathlens/core';
 *
 * const prefs: { size?: number } = {};
 * getOr(prefs, 'size', 12); // => 12
 * ```
 */
export const getOr: GetOrCall = /* @__PURE__ */ bind(getOrAt);

export interface GetOrCall {
  <
    S extends Data<Text, From, P>,
    D,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
    fallback: D,
  ): Outcome<Kept<OfOptic<A, P> | FocusAt<S, P>> | D, unknown, Text, From, P>;
  <D, S = never, const P extends Target | object = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P> | NotATarget<P>,
    fallback: D,
  ): (data: S) => Kept<OfOptic<A, P> | FocusAt<S, P>> | D;
  <const P extends Path | AnyData, D, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    fallback: D,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getOr', P, never, unknown, D, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path, D>(
    data: S,
    path: ValidFor<S, P> & OneFocus<P>,
    fallback: D,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'getOr', S, P, D>;
}

export function getOrAt(
  containers: Containers,
  source: unknown,
  route: Route,
  fallback: unknown,
): unknown {
  return getAt(containers, source, route) ?? fallback;
}
