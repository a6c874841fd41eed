import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import { describe } from '../error';
import { routeOf } from '../optic/target';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { NEW_MEMBER } from '../path/step';
import { childOf, commit, containerOf, orCreated } from '../walker/access';
import { findPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { changesBelow, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, current, failRun, isSame, type Run, startWrite } from '../walker/run';
import { spliced } from '../walker/spliced';
import { destinations, type FindPositions, indexBefore, indexesTaken } from './destination';
import { wouldContainItself } from './into-itself';
import {
  expectList,
  expectPosition,
  expectStoredExactly,
  type Position,
  refuseNoList,
} from './positions';
import type { WriteTraits } from './writer';

// A move has two ends, which have to be compared: one may lie inside the other, or both in one list.
// So it finds the places of both in the input, checks them, and then makes all its changes in one pass.

export const moveTraits: WriteTraits = { takes: 'target', relocates: true };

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
  const taking = startWrite(containers, from);
  const putting = startWrite(containers, routeOf(to));
  const root = new Place(source);
  const moving = selectMatches(root, taking);
  const named = findPlaces(putting.route.steps, root, putting);
  const isOntoItself = named.length === moving.length && named.every((place) => place.selected);
  if (!moving.length || isOntoItself) return source;

  const position = onlyPosition(findPositions(root, moving, named, putting), putting);
  expectRoom(position, moving, putting);
  return isThereAlready(moving, position) ? source : relocate(root, moving, position, putting);
}

/** Whether a place is that of a value which moves, or lies inside one. */
function isWithinMoving(place: Place | undefined): boolean {
  for (let at = place; at; at = at.above) if (at.selected) return true;
  return false;
}

/** Selects the present matches, and gives them. One that lies inside another goes along with it. */
function selectMatches(root: Place, run: Run): Place[] {
  const found = findPlaces(run.route.steps, root, run).filter(({ value }) => value !== absent);
  for (const place of found) {
    if (place.via) {
      failRun(run, 'kind', `Cannot move the focus of ${place.via.text}: it has no key to delete`);
    }
    place.select();
  }
  if (found.length < 2) return found;
  const inner = found.filter((place) => isWithinMoving(place.above));
  for (const place of inner) place.selected = false;
  return inner.length ? found.filter((place) => place.selected) : found;
}

function onlyPosition(positions: readonly Position[], run: Run): Position {
  if (!positions.length) failRun(run, 'missing', 'Cannot move: nothing matches the destination');
  const first = positions[0];
  if (positions.some(({ holder, key }) => holder !== first.holder || !isSame(key, first.key))) {
    failRun(run, 'kind', 'Cannot move: the destination names several places');
  }
  return first;
}

/** Refuses a position that cannot take what moves. */
function expectRoom({ holder, key }: Position, moving: readonly Place[], run: Run): void {
  if (isWithinMoving(holder) || wouldContainItself(moving, holder, run)) {
    failRun(run, 'kind', 'Cannot move a value into itself');
  }
  const node = orCreated(holder.value, key);
  const container = containerOf(node, run);
  if (container?.length) {
    const length = expectList(node, container, key, run).length(node);
    expectPosition('move to', key, length - indexesTaken(holder).length, run);
    for (const { value } of moving) expectStoredExactly(node, key, value, run);
    return;
  }
  if (key === NEW_MEMBER || container?.members) refuseNoList(node, key, run);
  const at = (): string => `'${printKey(key)}' in ${describe(node)}`;
  if (!container) failRun(run, 'not-a-container', `Cannot move to ${at()}: it has no keys`);
  if (moving.length > 1) {
    failRun(run, 'kind', `Cannot move ${moving.length} matches to one key, ${at()}`);
  }
  if (childOf(node, container, key) !== absent) {
    failRun(run, 'unsupported', `Cannot move to ${at()}: the key is taken`);
  }
}

const isThereAlready = (moving: readonly Place[], { holder, key }: Position): boolean =>
  typeof key === 'number' &&
  moving.every((place, at) => place.above === holder && place.key === key + at);

/** An optic computes its focus again after the other end has changed, and may then find another. */
const refuseOverlap = (run: Run): never =>
  failRun(run, 'kind', 'Cannot move between the focus of an optic and what it is computed from');

/** Deletes what moves, and stores it at the position. */
function relocate(root: Place, moving: readonly Place[], position: Position, run: Run): unknown {
  const { holder, key } = position;
  const values = moving.map((place) => place.value);
  const taken = indexesTaken(holder);

  /** One edit both takes values out of the destination and puts them in. */
  const receive = (found: unknown, parent?: AnyContainer): unknown => {
    // Only what is taken out through an optic of the destination has to go first.
    const isFirstOut = holder.projections?.some((place) => place.needed);
    const rest = isFirstOut ? current(rebuildBelow(holder, found, parent, focus, run), run) : found;
    const node = orCreated(rest, key, parent);
    const container = containerOf(node, run);
    const changes = isFirstOut ? [] : changesBelow(holder, node, container, focus, run);
    if (!container?.length) return commit(node, container, [...changes, [key, values[0]]], run);
    const index = isFirstOut
      ? expectPosition('move to', key, container.length(node), run)
      : indexBefore(key as number, taken);
    return spliced(node, container, changes, [[index, values]], run);
  };

  let reached = 0;
  const focus: Rebuild = (place, node, parent) => {
    reached++;
    if (place === holder) return receive(node, parent);
    return isSame(node, place.value) ? absent : refuseOverlap(run);
  };
  holder.select();
  const result = rebuild(root, root.stored, undefined, focus, run);
  return reached === moving.length + 1 ? result : refuseOverlap(run);
}
