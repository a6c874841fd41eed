import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Kind } from '../types/kind-names';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { ReadOf, ValidFor } from '../types/signatures/generic-data';
import type { AsOptic, OfOptic, OnlyGeneric } from '../types/signatures/parts';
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
 * The first match, or `undefined`. It stops there.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value, or `undefined`.
 * @category Read
 * @example
 * ```ts
 * import { first } from '@pathlens/core';
 *
 * first([{ n: 1 }, { n: 5 }, { n: 9 }], '[n>2].n'); // => 5
 * ```
 */
export const first: FirstCall = /* @__PURE__ */ bind(firstAt);

export interface FirstCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<OfOptic<A, P> | FocusAt<S, P> | undefined, unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => OfOptic<A, P> | FocusAt<S, P> | undefined;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'first', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'first', S, P>;
}

export function firstAt(containers: Containers, source: unknown, route: Route): unknown {
  const found = firstFocus(containers, source, route);
  return found === absent ? undefined : found;
}
