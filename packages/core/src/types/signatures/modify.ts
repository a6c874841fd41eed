import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { KeyedFocus, KeyVerdict } from '../last-key';
import type { FocusAt, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Writable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { WriteAt } from '../writes/value';
import type { AsOptic, IfAllFit, OnlyGeneric, Update } from './parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from './unfinished';

export interface ModifyCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | MisreadCallback<From, P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modify', P, Out, In, never, S>;
  // For a last key that is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: NoInfer<(value: KeyedFocus<S, P>, key: unknown) => KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): S;
  <S, const P extends Path>(
    path: IfAllFit<P, KeyVerdict<S, P, 'modify'>>,
    fn: NoInfer<(value: KeyedFocus<S, P>, key: unknown) => KeyedFocus<S, P>>,
    ...none: OnlyGeneric<S, P>
  ): (data: S) => S;
}
