import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { SingleKind } from '../types/kind-names';
import type { KeyedAbsence, KeyedFocus, KeyVerdict } from '../types/last-key';
import type { Absence, FocusAt, OneFocus, Path, ValidPath } from '../types/path';
import type { ReadOf, ValidFor } from '../types/signatures/generic-data';
import type { AsOptic, IfAllFit, Miss, OfOptic, OnlyGeneric } from '../types/signatures/parts';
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
import { onlyFocus } from './read';

/**
 * The one match, or `undefined`. For many matches, use `getAll` or `first`.
 *
 * A path that can have many matches does not compile, and throws a `kind` error.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value, or `undefined`.
 * @category Read
 * @example
 * ```ts
 * import { get } from '@pathlens/core';
 *
 * get({ user: { tags: ['a', 'b'] } }, 'user.tags[-1]'); // => 'b'
 * ```
 */
export const get: GetCall = /* @__PURE__ */ bind(getAt);

export interface GetCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    K extends SingleKind = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<K, S, A, P>,
  ): Outcome<OfOptic<A | Miss<K>, P> | FocusAt<S, P> | Absence<S, P>, unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never, K extends SingleKind = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<K, S, A, P> | NotATarget<P>,
  ): (data: S) => OfOptic<A | Miss<K>, P> | FocusAt<S, P> | Absence<S, P>;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'get', P, never, unknown, never, S>;
  // For a last key that is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'get'>>,
    ...none: OnlyGeneric<S, P>
  ): KeyedFocus<S, P> | KeyedAbsence<S, P>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P> & OneFocus<P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'get', S, P>;
}

export function getAt(containers: Containers, source: unknown, route: Route): unknown {
  const found = onlyFocus(containers, source, route);
  return found === absent ? undefined : found;
}
