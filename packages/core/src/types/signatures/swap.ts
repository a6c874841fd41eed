import type { Deferred, InContext, Later, NoContext, Unless, Writer } from '../data-last';
import type { Path, ValidPath } from '../path';
import type { Writable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { CanSwap } from '../swapped';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable } from './parts';

export interface SwapCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never, const Q extends Target = never, B = never>(
    data: S,
    a: (ValidPath<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    b: ((ValidPath<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): S;
  <S = never, const P extends Target = never, A = never, const Q extends Target = never, B = never>(
    a: (InContext<S, P> & Writable<S, P, 'modify'>) | AsOptic<WritableKind<'modify'>, S, A, P>,
    b: ((InContext<S, Q> & Writable<S, Q, 'modify'>) | AsOptic<WritableKind<'modify'>, S, B, Q>) &
      NoInfer<CanSwap<S, P, Q, A, B>>,
  ): Writer<S>;
  <const P extends Path, const Q extends Path, S = never>(
    a: NoContext<S, P>,
    b: NoContext<S, Q>,
    ...none: Unless<S>
  ): Later<S, Deferred<'swap', P, never, unknown, Q>>;
}
