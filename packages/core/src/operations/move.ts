import { absent } from '../absent';
import { describe } from '../error';
import { routeOf } from '../optic/target';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { NEW_MEMBER } from '../path/step';
import { childOf, commit, containerOf, orCreated } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, failRun, type Run, refuseReadOnly, startRun } from '../walker/run';
import { destinations, type FindPositions, type Moving } from './destination';
import { expectInRange, type Position, refuseNoList, withInserted } from './positions';

function isWithin(place: Place | undefined, outer: ReadonlySet<Place>): boolean {
  for (let at = place; at; at = at.above) if (outer.has(at)) return true;
  return false;
}

/** The present matches. One that lies inside another goes along with it. */
function matches(root: Place, run: Run): Set<Place> {
  const found = findPlaces(run.route.steps, root, run).filter(({ value }) => value !== absent);
  const computed = found.find((place) => place.via)?.via;
  if (computed)
    failRun(run, 'kind', `Cannot move the focus of ${computed.text}: it has no key to delete`);
  const all = new Set(found);
  return new Set(found.filter((place) => !isWithin(place.above, all)));
}

function movingOf(places: ReadonlySet<Place>): Moving {
  const taken = new Map<Place | undefined, Set<unknown>>();
  for (const { above, key } of places) taken.set(above, (taken.get(above) ?? new Set()).add(key));
  return { places: [...places], keysIn: (holder) => taken.get(holder) ?? new Set() };
}

/** The one position that the run's route names, which must be able to take what moves. */
function destination(
  root: Place,
  moving: ReadonlySet<Place>,
  findPositions: FindPositions,
  run: Run,
): Position {
  const taken = movingOf(moving);
  const [found, another] = findPositions(root, taken, run);
  if (!found) failRun(run, 'missing', 'Cannot move: nothing matches the destination');
  if (another) failRun(run, 'kind', 'Cannot move: the destination names several places');
  const { holder, key } = found;
  if (isWithin(holder, moving)) failRun(run, 'kind', 'Cannot move a value into itself');

  const node = orCreated(holder.value, key);
  const container = containerOf(node, run);
  const at = `'${printKey(key)}' in ${describe(node)}`;
  if (container?.length) {
    expectInRange(key, container.length(node) - taken.keysIn(holder).size, run);
  } else if (key === NEW_MEMBER || container?.members) refuseNoList(node, key, run);
  else if (!container) failRun(run, 'not-a-container', `Cannot move to ${at}: it has no keys`);
  else if (moving.size > 1)
    failRun(run, 'kind', `Cannot move ${moving.size} matches to one key, ${at}`);
  else if (childOf(node, container, key) !== absent) {
    failRun(run, 'unsupported', `Cannot move to ${at}: the key is taken`);
  }
  return found;
}

/** An optic computes its focus again after the other end has changed, and may then find another. */
const refuseOverlap = (run: Run): never =>
  failRun(run, 'kind', 'Cannot move between the focus of an optic and what it is computed from');

export const move = (containers: Containers, source: unknown, from: Route, to: unknown): unknown =>
  moveBy(containers, source, from, to, destinations);

/** Moves the matches of `from` to the position that `findPositions` reads `to` as. */
export function moveBy(
  containers: Containers,
  source: unknown,
  from: Route,
  to: unknown,
  findPositions: FindPositions,
): unknown {
  const [taking, putting] = [from, routeOf(to)].map((route) => startRun(containers, route, true));
  for (const run of [taking, putting]) refuseReadOnly(run.route.traits, run);
  const root = new Place(source);
  const moving = matches(root, taking);
  if (!moving.size) return source;
  const named = findPlaces(putting.route.steps, root, putting);
  if (named.length === moving.size && named.every((place) => moving.has(place))) return source;

  const { holder, key } = destination(root, moving, findPositions, putting);
  const places = [...moving];
  if (
    places.every(
      (place, at) => place.above === holder && typeof key === 'number' && place.key === key + at,
    )
  ) {
    return source;
  }

  const values = places.map((place) => place.value);
  let reached = 0;
  const focus: Rebuild = (place, node, parent) => {
    reached++;
    if (place !== holder) return Object.is(node, place.value) ? absent : refuseOverlap(taking);
    const into = orCreated(rebuildBelow(place, node, parent, focus, taking), key, parent);
    const container = containerOf(into, putting);
    return container?.length
      ? withInserted(into, container, [key], values, putting)
      : commit(into, container, [[key, values[0]]], putting);
  };
  for (const place of [holder, ...places]) place.select();
  const result = rebuild(root, source, undefined, focus, taking);
  return reached === places.length + 1 ? result : refuseOverlap(taking);
}
