import type { Deferred, InContext, Later, NoContext, Unless, Writer } from '../data-last';
import type { CanLand } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Receiving, Removable } from '../strict/checks';
import type { WritableKind } from '../strict/optics';
import type { Target } from '../targets';
import type { AsOptic, Failed, Uncallable } from './parts';

export interface MoveOntoCall {
  /** @hidden */
  <const P extends Path, S = never>(this: never, target: InContext<S, P>): (data: S) => never;
  /** @hidden */
  <S, const P extends Path>(data: S, target: ValidPath<S, P>, ...never: Uncallable): Failed<S>;
  <S, const P extends Target = never, A = never, const To extends Target = never, B = never>(
    data: S,
    from: (ValidPath<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    to: (ValidPath<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B> & Receiving<S, P, To>>,
  ): Removed<S, P>;
  <
    S = never,
    const P extends Target = never,
    A = never,
    const To extends Target = never,
    B = never,
  >(
    from: (InContext<S, P> & Removable<S, P>) | AsOptic<WritableKind<'remove'>, S, A, P>,
    to: (InContext<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B> & Receiving<S, P, To>>,
  ): unknown extends S ? Writer<S> : (data: S) => Removed<S, P>;
  <const P extends Path, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: Unless<S>
  ): Later<S, Deferred<'moveOnto', P, never, unknown, To>>;
}
