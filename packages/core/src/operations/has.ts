import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Kind } from '../types/kind-names';
import type { Path, ValidPath } from '../types/path';
import type { ReadOf, ValidFor } from '../types/signatures/generic-data';
import type { AsOptic, OnlyGeneric } from '../types/signatures/parts';
import type {
  AnyData,
  Begun,
  Data,
  NotATarget,
  OnlyDeferred,
  Outcome,
} from '../types/signatures/unfinished';
import type { Target } from '../types/targets';
import type { Containers } from '../walker/run';
import { bind } from './bind';
import { firstFocus } from './read';

/**
 * Whether there is a match, even if it holds `undefined`. It stops at the first.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns `true` or `false`.
 * @category Read
 * @example
 * ```ts
 * import { has } from '@pathlens/core';
 *
 * has({ users: [{ admin: true }] }, 'users[admin=true]'); // => true
 * ```
 */
export const has: HasCall = /* @__PURE__ */ bind(hasAt);

export interface HasCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<boolean, unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => boolean;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'has', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'has', S, P>;
}

export function hasAt(containers: Containers, source: unknown, route: Route): boolean {
  return firstFocus(containers, source, route) !== absent;
}
