import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { KeyedFocus, KeyVerdict } from '../last-key';
import type { Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Unfrozen } from '../unfrozen';
import type { Writable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { WriteAt } from '../writes/value';
import type { AsOptic, IfAllFit, OnlyGeneric } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface SetCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & Writable<S, P, 'set'>) | AsOptic<WritableKind<'set'>, S, A, P>,
    value: NoInfer<A | WriteAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'set'>)
      | AsOptic<WritableKind<'set'>, S, A, P>
      | NotATarget<P>,
    value: NoInfer<A | WriteAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const V, S = never>(
    target: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'set', P, Unfrozen<V>, unknown, never, S>;
  // For a last key that is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'set'>>,
    value: NoInfer<KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): S;
  <S, const P extends Path>(
    path: IfAllFit<P, KeyVerdict<S, P, 'set'>>,
    value: NoInfer<KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): (data: S) => S;
}
