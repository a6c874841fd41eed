import type { Deferred, NoContext } from '../types/data-last';
import type { Path } from '../types/path';
import type { Associated, OpenPath } from '../types/replace';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Writable } from '../types/writes/check';
import { set } from './set';

/**
 * `set`, with a result whose type has the value's type at the path. The last key may be new.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @param value The value to write.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { assoc } from '@pathlens/core';
 *
 * assoc({ user: { id: 1 } }, 'user.name', 'Ada').user.name; // => 'Ada'
 * ```
 */
export const assoc: AssocCall = set as never;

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
