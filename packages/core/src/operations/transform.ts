import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { FocusAt, KeyAt, Path, ValidPath } from '../types/path';
import type { Transformed } from '../types/replace';
import type { Annotated, IfUndeclared } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  MisreadCallback,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Writable } from '../types/writes/check';
import { modify } from './modify';

/**
 * `modify`, with a result whose type has `fn`'s result at the path.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param fn A function of a match and its key, which returns the new value.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { transform } from '@pathlens/core';
 *
 * const event = transform({ at: '2001-02-03' }, 'at', (text) => new Date(text));
 * event.at.getUTCFullYear(); // => 2001
 * ```
 */
export const transform: TransformCall = modify as never;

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
