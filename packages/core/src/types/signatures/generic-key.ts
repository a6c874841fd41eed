import type { KeyedAbsence, KeyedFocus, KeyVerdict } from '../last-key';
import type { Path } from '../path';
import type { IfAllFit, OnlyGeneric } from './parts';

// Signatures for a path whose last key is a type parameter.

type Change<S, P> = NoInfer<(value: KeyedFocus<S, P>, key: unknown) => KeyedFocus<S, P>>;

export type GetByKey = <S, const P extends Path>(
  data: S,
  path: IfAllFit<P, KeyVerdict<S, P, 'get'>>,
  ...none: OnlyGeneric<S, P>
) => KeyedFocus<S, P> | KeyedAbsence<S, P>;

export interface SetByKey {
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

export interface ModifyByKey {
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: Change<S, P>,
    ...none: OnlyGeneric<S, P>
  ): S;
  <S, const P extends Path>(
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: Change<S, P>,
    ...none: OnlyGeneric<S, P>
  ): (data: S) => S;
}
