import { absent } from '../absent';
import type { Route } from '../path/route';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { CanLand } from '../types/lists';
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
import { containerOf } from '../walker/access';
import { type Containers, failRun } from '../walker/run';
import { bind } from './bind';
import type { FindPositions } from './destination';
import { moveBy } from './move';
import { positionOf, refuseNoList } from './positions';

/**
 * Moves one value to the index of an element of a list, as when it is dragged onto that element.
 *
 * Its errors are those of `move`.
 *
 * @param data The data, which is not changed.
 * @param from The path of the one value that moves.
 * @param to The path of one element of a list. The value ends up at the index that this has now.
 * @returns A copy with the value in its new place, or `data` if nothing moves.
 * @category Write
 * @example
 * ```ts
 * import { moveOnto } from '@pathlens/core';
 *
 * moveOnto(['a', 'b', 'c'], '[@=a]', '[@=c]'); // => ['b', 'c', 'a']
 * moveOnto(['a', 'b', 'c'], '[@=c]', '[@=a]'); // => ['c', 'a', 'b']
 * ```
 */
export const moveOnto: MoveOntoCall = /* @__PURE__ */ bind(moveOntoAt, {
  takes: 'target',
  relocates: true,
});

export interface MoveOntoCall {
  <
    S extends Data<Text, From, P>,
    const P extends Target,
    A = never,
    const To extends Target = Target,
    B = never,
    Text extends string = string,
    From = never,
  >(
    data: S | Begun<Text>,
    from:
      | (ValidPath<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>,
    to: (ValidPath<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B>>,
  ): Outcome<Removed<S, P>, S, Text, From, P>;
  <
    S = never,
    const P extends Target | object = never,
    A = never,
    const To extends Target = never,
    B = never,
  >(
    from:
      | (InContext<S, P> & Removable<S, P>)
      | AsOptic<WritableKind<'remove'>, S, A, P, Unneeded<P>>
      | NotATarget<P>,
    to: (InContext<S, To> | AsOptic<WritableKind<'modify'>, S, B, To>) &
      NoInfer<CanLand<S, P, To, A, B>>,
  ): Writer<S, Removed<S, P>>;
  <const P extends Path | AnyData, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'moveOnto', P, never, unknown, To, S>;
}

/** The index that each matched element has in the input, which is where the moved value ends up. */
const indexesOfMatches: FindPositions = (_root, moving, named, run) => {
  if (moving.length > 1) {
    failRun(run, 'kind', `Cannot move ${moving.length} matches onto one element; use move`);
  }
  return named
    .filter(({ stored }) => stored !== absent)
    .map((place) => {
      const { holder, key } = positionOf(place, run);
      if (!containerOf(holder.value, run)?.length) refuseNoList(holder.value, key, run);
      return { holder, key };
    });
};

export function moveOntoAt(
  containers: Containers,
  source: unknown,
  from: Route,
  to: unknown,
): unknown {
  return moveBy(containers, source, from, to, indexesOfMatches);
}
