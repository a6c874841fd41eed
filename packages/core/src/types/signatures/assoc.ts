import type { Deferred, NoContext } from '../data-last';
import type { Path } from '../path';
import type { Associated, OpenPath } from '../replace';
import type { Writable } from '../writes/check';
import type { AnyData, Begun, Data, NotATarget, OnlyDeferred, Outcome } from './unfinished';

export interface AssocCall {
  <
    S extends Data<Text, From, P>,
    const P extends Path,
    New,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    path: OpenPath<S, P> & Writable<S, P, 'assoc'>,
    value: New,
  ): Outcome<Associated<S, P, NoInfer<New>>, unknown, Text, From, P>;
  <const P extends Path | AnyData, New, S = never>(
    path:
      | (OpenPath<S, P> & Writable<S, P, 'assoc'> & ([S] extends [never] ? never : unknown))
      | NotATarget<P>,
    value: New,
  ): (data: S) => Associated<S, P, New>;
  <const P extends Path | AnyData, New, S = never>(
    path: NoContext<S, P>,
    value: New,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'assoc', P, never, unknown, New, S>;
}
