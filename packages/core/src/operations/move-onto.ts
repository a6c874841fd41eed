import { absent } from '../absent';
import type { Route } from '../path/route';
import { containerOf } from '../walker/access';
import { findPlaces } from '../walker/rebuild';
import { type Containers, failRun } from '../walker/run';
import type { FindPositions } from './destination';
import { moveBy } from './move';
import { positionOf, refuseNoList } from './positions';

/** The index that each matched element has in the input, which is where the moved value ends up. */
const indexesOfMatches: FindPositions = (root, { places }, run) => {
  if (places.length > 1) {
    failRun(run, 'kind', `Cannot move ${places.length} matches onto one element; use move`);
  }
  return findPlaces(run.route.steps, root, run)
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
