import type { Deferred, InContext, NoContext, Writer } from '../data-last';
import type { ElementAt } from '../lists';
import type { Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Unfrozen } from '../unfrozen';
import type { Writable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { AsOptic, Unneeded } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface InsertCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    position:
      | (ValidPath<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Outcome<S, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    position:
      | (InContext<S, P> & Writable<S, P, 'insert'>)
      | AsOptic<WritableKind<'insert'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    value: NoInfer<A | ElementAt<S, P>>,
  ): Writer<S>;
  <const P extends Path | AnyData, const V, S = never>(
    position: NoContext<S, P>,
    value: V,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'insert', P, Unfrozen<V>, unknown, never, S>;
}
