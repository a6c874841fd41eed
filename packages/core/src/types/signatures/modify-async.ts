import type { Deferred, InContext, NoContext } from '../data-last';
import type { FocusAt, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Writable } from '../writes/check';
import type { WritableKind } from '../writes/optics';
import type { WriteAt } from '../writes/value';
import type { AsOptic, Update } from './parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from './unfinished';

export interface ModifyAsyncCall {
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
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P> | PromiseLike<A | WriteAt<S, P>>>,
  ): Outcome<Promise<S>, S, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target:
      | (InContext<S, P> & Writable<S, P, 'modify'>)
      | AsOptic<WritableKind<'modify'>, S, A, P>
      | NotATarget<P>,
    fn: Update<S, P, A, A | FocusAt<S, P>, A | WriteAt<S, P> | PromiseLike<A | WriteAt<S, P>>>,
  ): (data: S) => Promise<S>;
  <const P extends Path | AnyData, In, Out, S = never>(
    target: NoContext<S, P>,
    fn: (value: In, key: unknown) => Out,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'modifyAsync', P, Awaited<Out>, In, never, S>;
}
