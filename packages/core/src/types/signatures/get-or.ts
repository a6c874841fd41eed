import type { Deferred, InContext, NoContext } from '../data-last';
import type { SingleKind } from '../kind-names';
import type { FocusAt, OneFocus, Path, ValidPath } from '../path';
import type { Kept } from '../results';
import type { Target } from '../targets';
import type { ReadOf, ValidFor } from './generic-data';
import type { AsOptic, OfOptic, OnlyGeneric } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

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
