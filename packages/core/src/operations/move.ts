import { absent } from '../absent';
import { describe } from '../error';
import { routeOf } from '../optic/target';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { NEW_MEMBER } from '../path/step';
import { childOf, commit, containerOf, orCreated } from '../walker/access';
import { Place } from '../walker/place';
import { findPlaces, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, failRun, type Run, startWrite } from '../walker/run';
import { destinations, type FindPositions, type Moving } from './destination';
import {
  expectList,
  expectPosition,
  expectStoredExactly,
  type Position,
  refuseNoList,
  withInserted,
} from './positions';
import { type OnePlace, onePlacePerObject, oneSlot, wouldContainItself } from './same-object';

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

function movingOf(places: ReadonlySet<Place>, onePlace: OnePlace): Moving {
  const taken = new Map<Place | undefined, Set<unknown>>();
  for (const { above, key } of places) taken.set(above, (taken.get(above) ?? new Set()).add(key));
  return { places: [...places], keysIn: (holder) => taken.get(onePlace(holder)) ?? new Set() };
}

function onlyPosition(positions: readonly Position[], onePlace: OnePlace, run: Run): Position {
  const [found] = positions;
  if (!found) failRun(run, 'missing', 'Cannot move: nothing matches the destination');
  const isAnother = ({ holder, key }: Position): boolean =>
    onePlace(holder) !== onePlace(found.holder) || !Object.is(key, found.key);
  if (positions.some(isAnother)) {
    failRun(run, 'kind', 'Cannot move: the destination names several places');
  }
  return found;
}

/** Refuses a position that cannot take what moves. */
function expectRoom({ holder, key }: Position, moving: Moving, run: Run): void {
  const { places } = moving;
  const isIntoItself =
    isWithin(holder, new Set(places)) ||
    places.some((place) => wouldContainItself(place, holder, run));
  if (isIntoItself) failRun(run, 'kind', 'Cannot move a value into itself');

  const node = orCreated(holder.value, key);
  const container = containerOf(node, run);
  const at = `'${printKey(key)}' in ${describe(node)}`;
  if (container?.length) {
    expectPosition('move to', key, container.length(node) - moving.keysIn(holder).size, run);
    for (const { value } of places) expectStoredExactly(node, key, value, run);
  } else if (key === NEW_MEMBER || container?.members) refuseNoList(node, key, run);
  else if (!container) failRun(run, 'not-a-container', `Cannot move to ${at}: it has no keys`);
  else if (places.length > 1) {
    failRun(run, 'kind', `Cannot move ${places.length} matches to one key, ${at}`);
  } else if (childOf(node, container, key) !== absent) {
    failRun(run, 'unsupported', `Cannot move to ${at}: the key is taken`);
  }
}

/** An optic computes its focus again after the other end has changed, and may then find another. */
const refuseOverlap = (run: Run): never =>
  failRun(run, 'kind', 'Cannot move between the focus of an optic and what it is computed from');

/**
 * Moves a value to another key of the object or map that it is in. It is stored before it is deleted,
 * so that a write in place has no deletion to take back, which would mean listing all the keys.
 */
function withNewKey(node: unknown, from: Place, key: unknown, run: Run): unknown {
  const container = containerOf(node, run);
  const withBoth = commit(node, container, [[key, from.value]], run);
  return commit(withBoth, container, [[from.key, absent]], run);
}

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
  const [taking, putting] = [from, routeOf(to)].map((route) => startWrite(containers, route));
  const root = new Place(source);
  const matched = matches(root, taking);
  if (!matched.size) return source;
  const named = findPlaces(putting.route.steps, root, putting);

  const onePlace = onePlacePerObject(taking);
  const slots = new Set([...matched].map((place) => oneSlot(place, onePlace)));
  const namedSlots = new Set(named.map((place) => oneSlot(place, onePlace)));
  const isOntoItself =
    namedSlots.size === slots.size && [...slots].every((slot) => namedSlots.has(slot));
  if (isOntoItself) return source;

  const moving = movingOf(slots, onePlace);
  const position = onlyPosition(findPositions(root, moving, putting), onePlace, putting);
  expectRoom(position, moving, putting);
  const { places } = moving;
  const { key } = position;
  const holder = onePlace(position.holder);
  const isThereAlready = places.every(
    (place, at) => place.above === holder && typeof key === 'number' && place.key === key + at,
  );
  if (isThereAlready) return source;

  const holderKind = containerOf(holder.value, putting);
  const staysInObject = places[0].above === holder && holderKind && !holderKind.length;
  if (staysInObject) {
    holder.select();
    const rekey: Rebuild = (_, node) => withNewKey(node, places[0], key, putting);
    return rebuild(root, source, undefined, rekey, taking);
  }

  const values = places.map((place) => place.value);
  let reached = 0;
  const focus: Rebuild = (place, node, parent) => {
    reached++;
    if (place !== holder) return Object.is(node, place.value) ? absent : refuseOverlap(taking);
    const into = orCreated(rebuildBelow(place, node, parent, focus, taking), key, parent);
    const container = containerOf(into, putting);
    return container?.length
      ? withInserted(into, expectList(into, key, putting), [key as number], values, putting)
      : commit(into, container, [[key, values[0]]], putting);
  };
  for (const place of [holder, ...places]) place.select();
  const result = rebuild(root, source, undefined, focus, taking);
  return reached === places.length + 1 ? result : refuseOverlap(taking);
}
