import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { CanLand } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Target } from '../targets';
import type { Removable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { AsOptic, Unneeded } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface MoveOntoCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    const To extends Target = Target,
    B = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    from:
      | (ValidPath<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>,
    to: (ValidPath<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B>>,
  ): Outcome<Removed<S, P>, S, Text, From, P>;
  <
    S = never,
    const P extends Target | object = never,
    A = never,
    const To extends Target = never,
    B = never,
  >(
    from:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    to: (InContext<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B>>,
  ): unknown extends S ? Writer<S> : (data: S) => Removed<S, P>;
  <const P extends Path | AnyData, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'moveOnto', P, never, unknown, To, S>;
}
