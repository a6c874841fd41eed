import { shapeOf } from '../values/shape';
import { branchOf } from '../walker/access';
import type { Place } from '../walker/place';
import type { Run } from '../walker/run';

// One object may stand at several places. A copying write treats each place by itself, but a write
// in place changes the object at all of them. These checks go by the identity of the objects.

/** Gives one place for all those that hold the same object, if a write changes that object. */
export function onePlacePerObject(run: Run): (place: Place) => Place {
  const firstPlaces = new Map<unknown, Place>();
  return (place) => {
    if (!run.containers.inPlace?.willChange(place.value)) return place;
    if (!firstPlaces.has(place.value)) firstPlaces.set(place.value, place);
    return firstPlaces.get(place.value) as Place;
  };
}

function valuesUpFrom(place: Place | undefined): Set<unknown> {
  const values = new Set<unknown>();
  for (let at = place; at; at = at.above) values.add(at.value);
  return values;
}

/** Whether `**` finds in `start` a `wanted` object that will change. It enters none that is `seen`. */
function leadsTo(start: unknown, wanted: unknown[], seen: Set<unknown>, run: Run): boolean {
  const walk = { ...run, entered: shapeOf(start) === 'instance' ? start : undefined };
  const waiting = [start];
  for (const value of waiting) {
    if (typeof value !== 'object' || seen.has(value)) continue;
    if (wanted.includes(value) && run.containers.inPlace?.willChange(value)) return true;
    seen.add(value);
    const container = branchOf(value, walk);
    if (container?.storage) for (const [, child] of container.entries(value)) waiting.push(child);
  }
  return false;
}

/**
 * Whether storing the value of `place` in the object at `holder` would put it inside itself. A link
 * from the value back to what holds it now, such as a tree's `parent`, does not count.
 */
export function wouldContainItself(place: Place, holder: Place, run: Run): boolean {
  if (!run.containers.inPlace) return false;
  const holdersNow = valuesUpFrom(place.above);
  const newHolders = [...valuesUpFrom(holder)].filter((value) => !holdersNow.has(value));
  return newHolders.length > 0 && leadsTo(place.value, newHolders, holdersNow, run);
}
