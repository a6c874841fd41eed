import type { Match } from '@pathlens/core/adapter';

// Questions about the places of matches. Each answer builds on that for the place above, and is
// worked out once, so that a deep match costs no more than a shallow one.

/** A function of a place, from its result for the root and a step from each place to its child. */
export function fromRootDown<T>(
  atRoot: T,
  step: (above: T, place: Match) => T,
): (place: Match) => T {
  const known = new Map<Match, T>();
  const resultFor = (place: Match): T => {
    if (!place.above) return atRoot;
    if (!known.has(place)) known.set(place, step(resultFor(place.above), place));
    return known.get(place) as T;
  };
  return resultFor;
}

/** For each place that is or holds one of `places`: that one, or null if there are several. */
export function onlyPlaceWithin(places: readonly Match[]): Map<Match, Match | null> {
  const within = new Map<Match, Match | null>();
  for (const place of places) {
    for (let at: Match | undefined = place; at && within.get(at) !== null; at = at.above) {
      within.set(at, within.has(at) ? null : place);
    }
  }
  return within;
}

/** Whether exactly these keys lead from `start` down to `place`. */
export function isAtKeys(place: Match, start: Match, keys: readonly string[]): boolean {
  let at: Match | undefined = place;
  for (let index = keys.length - 1; index >= 0; index--) {
    if (!at || String(at.key) !== keys[index]) return false;
    at = at.above;
  }
  return at === start;
}
