import type { Deferred, InContext, NoContext } from '../data-last';
import type { SingleKind } from '../kind-names';
import type { FocusAt, OneFocus, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { ReadOf, ValidFor } from './generic-data';
import type { AsOptic, OfOptic, OnlyGeneric } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface GetOrThrowCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
  ): Outcome<OfOptic<A, P> | FocusAt<S, P>, unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P> | NotATarget<P>,
  ): (data: S) => OfOptic<A, P> | FocusAt<S, P>;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getOrThrow', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P> & OneFocus<P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'getOrThrow', S, P>;
}
