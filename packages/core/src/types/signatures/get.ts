import type { Deferred, InContext, NoContext } from '../data-last';
import type { SingleKind } from '../kind-names';
import type { KeyedAbsence, KeyedFocus, KeyVerdict } from '../last-key';
import type { Absence, FocusAt, OneFocus, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { ReadOf, ValidFor } from './generic-data';
import type { AsOptic, IfAllFit, Miss, OfOptic, OnlyGeneric } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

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
