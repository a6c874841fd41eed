import { builtInFor } from '../containers/built-ins';
import { isObject, shapeOf } from '../values/shape';
import { containerOf } from '../walker/access';
import { eachChild } from '../walker/each-child';
import type { Place } from '../walker/place';
import type { Run } from '../walker/run';

// One object may stand at several places. A copying write treats each place by itself, but a write
// in place changes the object at all of them. So it could put a value inside itself by way of
// another place, which only the identity of the objects shows.

/** The value at a place, and those at all the places above it. */
function valuesUpFrom(place: Place | undefined): unknown[] {
  const values: unknown[] = [];
  for (let at = place; at; at = at.above) values.push(at.value);
  return values;
}

/** Whether one of the `starts` is or holds one of the `wanted` objects. It skips those in `seen`. */
function leadsTo(starts: unknown[], wanted: readonly unknown[], seen: Set<unknown>): boolean {
  const waiting = starts.filter(isObject);
  for (const value of waiting) {
    if (seen.has(value)) continue;
    if (wanted.includes(value)) return true;
    seen.add(value);
    if (shapeOf(value) === 'opaque') continue;
    eachChild(value, builtInFor(value), (child) => {
      if (isObject(child)) waiting.push(child);
      return true;
    });
  }
  return false;
}

/**
 * Whether storing the values of `places` in the object at `holder` would put one inside itself. A
 * link from a value back to what holds it now, such as a tree's `parent`, does not count.
 */
export function wouldContainItself(places: readonly Place[], holder: Place, run: Run): boolean {
  if (!run.containers.inPlace) return false;
  // A user's collection is copied, so it is not the one that a value may hold.
  const holders = valuesUpFrom(holder).filter((value) => containerOf(value, run)?.storage);
  // Values that gain the same holders share one search, so that rows which link to each other are
  // not searched once for each.
  const searches = new Map<number, { starts: unknown[]; wanted: unknown[]; seen: Set<unknown> }>();
  for (const place of places) {
    const holdersNow = valuesUpFrom(place.above);
    const wanted = holders.filter((value) => !holdersNow.includes(value));
    if (!wanted.length) continue;
    const search = searches.get(wanted.length) ?? { starts: [], wanted, seen: new Set() };
    searches.set(wanted.length, search);
    search.starts.push(place.value);
    for (const value of holdersNow) search.seen.add(value);
  }
  return [...searches.values()].some(({ starts, wanted, seen }) => leadsTo(starts, wanted, seen));
}
