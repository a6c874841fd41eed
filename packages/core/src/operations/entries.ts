import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext } from '../types/data-last';
import type { Kind } from '../types/kind-names';
import type { FocusAt, Path, ValidPath } from '../types/path';
import type { Entry } from '../types/results';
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
import { keysTo, Place } from '../walker/place';
import { type Containers, startRun } from '../walker/run';
import type { Visit } from '../walker/visit';
import { bind } from './bind';
import { seeing } from './read';

/**
 * Every match, with the key array that reaches it.
 *
 * @param data The data to read.
 * @param target A path, a key array or an optic.
 * @returns An array of `[keys, value]` pairs.
 * @category Read
 * @example
 * ```ts
 * import { entries } from '@pathlens/core';
 *
 * entries({ rows: [{ id: 1 }] }, 'rows[*].id'); // => [[['rows', 0, 'id'], 1]]
 * ```
 */
export const entries: EntriesCall = /* @__PURE__ */ bind(entriesAt);

export interface EntriesCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target = Target,
    A = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    target: ValidPath<S, P> | AsOptic<Kind, S, A, P>,
  ): Outcome<Entry<OfOptic<A, P> | FocusAt<S, P>>[], unknown, Text, From, P>;
  <S = never, const P extends Target | object = never, A = never>(
    target: InContext<S, P> | AsOptic<Kind, S, A, P> | NotATarget<P>,
  ): (data: S) => Entry<OfOptic<A, P> | FocusAt<S, P>>[];
  <const P extends Path | AnyData, S = never>(
    target: NoContext<S, P>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'entries', P, never, unknown, never, S>;
  // For data whose type is a type parameter.
  <S, const P extends Path>(
    data: S,
    path: ValidFor<S, P>,
    ...none: OnlyGeneric<S, P>
  ): ReadOf<'entries', S, P>;
}

export function entriesAt(containers: Containers, source: unknown, route: Route): unknown[] {
  const run = startRun(containers, route, false);
  const found: unknown[] = [];
  const see: Visit = (node, _key, _parent, place) =>
    found.push([keysTo(place as Place, run), node]);
  link(route.steps, seeing(run, see), run)(source, undefined, undefined, new Place(source));
  return found;
}
