import type { Deferred, InContext, NoContext } from '../data-last';
import type { Kind } from '../kind-names';
import type { FocusAt, KeyAt, Path, ValidPath } from '../path';
import type { Target } from '../targets';
import type { Annotated, AsOptic, IfUndeclared } from './parts';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface ReduceCall {
  <
    S extends Data<Text, From, P>,
    R,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): Outcome<R, unknown, Text, From, P>;
  <R, S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
    initial: R,
    fn: Reducer<S, P, A, R>,
  ): (data: S) => R;
  <const P extends Path | AnyData, R, In, S = never>(
    target: NoContext<S, P>,
    initial: R,
    fn: (total: R, value: In, key: unknown) => R,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'reduce', P, never, In, R, S>;
}

/** The callback of `reduce`. It is looked up in a tuple, so that an editor shows it and not this name. */
type Reducer<S, P, A, R> = [
  | ((total: R, value: NoInfer<A | FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => R)
  | NoInfer<
      IfUndeclared<S, P, A, Annotated<[total: R, value: A | FocusAt<S, P>, key: KeyAt<S, P>], R>>
    >,
][0];
