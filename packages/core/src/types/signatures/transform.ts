import type { Deferred, InContext, NoContext } from '../data-last';
import type { FocusAt, KeyAt, Path, ValidPath } from '../path';
import type { Transformed } from '../replace';
import type { Writable } from '../writes/check';
import type { Annotated, IfUndeclared } from './parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from './unfinished';

export interface TransformCall {
  <
    S extends Data<Text, From, P>,
    const P extends Path,
    New,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    path: (ValidPath<S, P> & Writable<S, P, 'modify'>) | MisreadCallback<From, P>,
    fn: Mapper<S, P, New>,
  ): Outcome<Transformed<S, P, New>, S, Text, From, P>;
  <const P extends Path | AnyData, New, S = never>(
    path: (InContext<S, P> & Writable<S, P, 'modify'>) | NotATarget<P>,
    fn: Mapper<S, P, New>,
  ): (data: S) => Transformed<S, P, New>;
  <const P extends Path | AnyData, In, New, S = never>(
    path: NoContext<S, P>,
    fn: (value: In, key: unknown) => New,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'transform', P, never, In, New, S>;
}

/** The callback of `transform`. It is looked up in a tuple, so that an editor shows it and not this name. */
type Mapper<S, P, New> = [
  | ((value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>) => New)
  | IfUndeclared<
      S,
      P,
      never,
      Annotated<[value: NoInfer<FocusAt<S, P>>, key: NoInfer<KeyAt<S, P>>], New>
    >,
][0];
