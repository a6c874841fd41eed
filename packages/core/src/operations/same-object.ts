import { shapeOf } from '../values/shape';
import { branchOf, containerOf } from '../walker/access';
import type { Place } from '../walker/place';
import type { Run } from '../walker/run';

// One object may stand at several places. A copying write treats each place by itself, but a write
// in place changes the object at all of them. These checks go by the identity of the objects.

export type OnePlace = (place: Place) => Place;

/**
 * Makes a function that turns each place into the first place that it was given with the same
 * object. It does so only for an object that the write changes in place.
 */
export function onePlacePerObject(run: Run): OnePlace {
  const firstPlaces = new Map<unknown, Place>();
  return (place) => {
    if (!run.containers.inPlace?.willChange(place.value)) return place;
    if (!firstPlaces.has(place.value)) firstPlaces.set(place.value, place);
    return firstPlaces.get(place.value) as Place;
  };
}

/** The same key of the same object is one place, however it was reached. */
export const oneSlot = (place: Place, onePlace: OnePlace): Place =>
  !place.above || place.via || onePlace(place.above) === place.above
    ? place
    : onePlace(place.above).child(place.key, place.value);

/** The value at a place, and those at all the places above it. */
function valuesUpFrom(place: Place | undefined): Set<unknown> {
  const values = new Set<unknown>();
  for (let at = place; at; at = at.above) values.add(at.value);
  return values;
}

/**
 * Whether `start` is or holds, at any depth, one of the `wanted` objects that the write will change.
 * The search enters class instances too, and skips the objects that are in `seen`.
 */
function leadsTo(start: unknown, wanted: unknown[], seen: Set<unknown>, run: Run): boolean {
  const waiting = [start];
  for (const value of waiting) {
    if (typeof value !== 'object' || seen.has(value)) continue;
    if (wanted.includes(value) && run.containers.inPlace?.willChange(value)) return true;
    seen.add(value);
    const container =
      shapeOf(value) === 'instance' ? containerOf(value, run) : branchOf(value, run);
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
