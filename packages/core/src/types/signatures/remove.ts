import type { Deferred, InContext, NoContext } from '../data-last';
import type { Path, ValidPath } from '../path';
import type { Removed } from '../remove';
import type { Target } from '../targets';
import type { Removable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { AsOptic, Unneeded } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface RemoveCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target:
      | (ValidPath<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>,
  ): Outcome<Removed<S, P>, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
  ): (data: S) => Removed<S, P>;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'remove', P, never, unknown, never, S>;
}
