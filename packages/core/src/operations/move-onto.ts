import { absent } from '../absent';
import type { Route } from '../path/route';
import { containerOf } from '../walker/access';
import { type Containers, failRun } from '../walker/run';
import type { FindPositions } from './destination';
import { moveBy } from './move';
import { positionOf, refuseNoList } from './positions';
import type { WriteTraits } from './writer';

export const moveOntoTraits: WriteTraits = { takes: 'target', relocates: true };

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

export const moveOnto = (
  containers: Containers,
  source: unknown,
  from: Route,
  to: unknown,
): unknown => moveBy(containers, source, from, to, indexesOfMatches);
