import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Path, ValidPath } from '../types/path';
import type { Removed } from '../types/remove';
import type { AsOptic, Unneeded } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Removable } from '../types/writes/check';
import type { WritableKind } from '../types/writes/optics';
import type { Containers } from '../walker/run';
import { bind } from './bind';
import { setAt } from './set';

/**
 * Deletes every match. Arrays close the gap, and emptied parents stay.
 *
 * @param data The data, which is not changed.
 * @param target A path, a key array or an optic.
 * @returns A copy with the change, which shares the rest, or `data` if nothing changed.
 * @category Write
 * @example
 * ```ts
 * import { remove } from '@pathlens/core';
 *
 * remove([{ done: true }, { done: false }], '[done=true]');
 * // => [{ done: false }]
 * ```
 */
export const remove: RemoveCall = /* @__PURE__ */ bind(removeAt, {});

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

export function removeAt(containers: Containers, source: unknown, route: Route): unknown {
  return setAt(containers, source, route, absent);
}
