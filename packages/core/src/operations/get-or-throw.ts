import { absent } from '../absent';
import { describe } from '../error';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { SingleKind } from '../types/kind-names';
import type { FocusAt, OneFocus, Path, ValidPath } from '../types/path';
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
import { link } from '../walker/link';
import { Place } from '../walker/place';
import { type Containers, failRun, startRun } from '../walker/run';
import { bind } from './bind';
import { onlyFocus } from './read';

/**
 * The one match, or a `missing` error that names the first absent segment.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns The value.
 * @category Read
 * @example
 * ```ts
 * import { getOrThrow } from '@pathlens/core';
 *
 * const config: { db?: { host: string } } = {};
 * getOrThrow(config, 'db.host'); // throws missing
 * ```
 */
export const getOrThrow: GetOrThrowCall = /* @__PURE__ */ bind(getOrThrowAt);

export interface GetOrThrowCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: (ValidPath<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P>,
  ): Outcome<OfOptic<A, P> | FocusAt<S, P>, unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: (InContext<S, P> & OneFocus<P>) | AsOptic<SingleKind, S, A, P> | NotATarget<P>,
  ): (data: S) => OfOptic<A, P> | FocusAt<S, P>;
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P> & OneFocus<P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'getOrThrow', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P> & OneFocus<P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'getOrThrow', S, P>;
}

export function getOrThrowAt(containers: Containers, source: unknown, route: Route): unknown {
  const found = onlyFocus(containers, source, route);
  if (found !== absent) return found;

  // Keys are tracked only now that there is a failure to explain.
  const run = startRun(containers, route, false);
  let place = new Place(source);
  link(route.steps, (node) => node, run)(source, undefined, undefined, place);
  for (;;) {
    const [below] = [...(place.children ?? []), ...(place.projections ?? [])];
    const at = place.above ? `'${printKey(place.key)}'` : 'the root';
    const holder = `${describe(place.value)} at ${at}`;
    if (!below) return failRun(run, 'missing', `Nothing matches past the ${holder}`);
    if (below.value === absent && !below.fallback) {
      const fix = below.key === '$' && !place.above ? ': unlike JSONPath, write no $' : '';
      return failRun(run, 'missing', `'${printKey(below.key)}' is absent from the ${holder}${fix}`);
    }
    place = below;
  }
}
