import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { CanSwap } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Writable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { AsOptic } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface SwapCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    const Q extends Target = Target,
    B = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    a: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    b: ((ValidPath<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): Outcome<S, S, Text, From, P>;
  <
    S = never,
    const P extends Target | object = never,
    A = never,
    const Q extends Target = never,
    B = never,
  >(
    a:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    b: ((InContext<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const Q extends Path, S = never>(
    a: NoContext<S, P>,
    b: NoContext<S, Q>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'swap', P, never, unknown, Q, S>;
}
