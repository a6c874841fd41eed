import { absent } from '../absent';
import type { AnyContainer } from '../containers/port';
import { describe } from '../error';
import { routeOf } from '../optic/target';
import { printKey } from '../path/print';
import type { Route } from '../path/route';
import { NEW_MEMBER } from '../path/step';
import type { Deferred, InContext, NoContext, Writer } from '../types/data-last';
import type { CanMove } from '../types/lists';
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
import { childOf, commit, containerOf, orCreated, refusalIn } from '../walker/access';
import { elementsOf } from '../walker/elements';
import { findPlaces } from '../walker/find-places';
import { Place } from '../walker/place';
import { changesBelow, type Rebuild, rebuild, rebuildBelow } from '../walker/rebuild';
import { type Containers, current, failRun, isSame, type Run, startWrite } from '../walker/run';
import { spliced } from '../walker/spliced';
import { bind } from './bind';
import { destinations, type FindPositions, indexBefore, indexesTaken } from './destination';
import { wouldContainItself } from './into-itself';
import {
  expectList,
  expectPosition,
  expectStoredExactly,
  type Position,
  refuseNoList,
} from './positions';

/**
 * Takes every match of `from` out and puts them, in order, at `to`. It never loses a value.
 *
 * The list or object that `to` leads to is found first, and then the matches are taken out. An
 * index or a filter at the end of `to` looks at the list that is left. `[-1]` makes the value the
 * last element, whereas `insert` puts it before the last.
 *
 * It throws `missing` if `to` has no match, `out-of-range` if it is past either end of a list, and
 * `unsupported` if it is a key that is taken. It throws `kind` if `to` has several matches, is one
 * key for several values, or is inside the value that moves.
 *
 * @param data The data, which is not changed.
 * @param from The path of what moves.
 * @param to An index, `[+]` or a filter in a list, or a free key for a single match.
 * @returns A copy with the matches in their new place, or `data` if nothing moves.
 * @category Write
 * @example
 * ```ts
 * import { move } from '@pathlens/core';
 *
 * move(['a', 'b', 'c'], '[0]', '[2]'); // => ['b', 'c', 'a']
 * ```
 */
export const move: MoveCall = /* @__PURE__ */ bind(moveAt, { takes: 'target', relocates: true });

export interface MoveCall {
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
    to: (ValidPath<S, To> | AsOptic<WritableKind, S, B, To>) & NoInfer<CanMove<S, P, To, A, B>>,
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
    to: (InContext<S, To> | AsOptic<WritableKind, S, B, To>) & NoInfer<CanMove<S, P, To, A, B>>,
  ): Writer<S, Removed<S, P>>;
  <const P extends Path | AnyData, const To extends Path, S = never>(
    from: NoContext<S, P>,
    to: NoContext<S, To>,
    ...none: OnlyDeferred<S, P>
  ): Deferred<'move', P, never, unknown, To, S>;
}

// A move has two ends, which have to be compared: one may lie inside the other, or both in one list.
// So it finds the places of both in the input, checks them, and then makes all its changes in one pass.

export function moveAt(containers: Containers, source: unknown, from: Route, to: unknown): unknown {
  return moveBy(containers, source, from, to, destinations);
}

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
  return changesNothing(moving, position, putting)
    ? source
    : relocate(root, moving, position, putting);
}

/** Whether a place is that of a value which moves, or lies inside one. */
function isWithinMoving(place: Place | undefined): boolean {
  for (let at = place; at; at = at.above) if (at.selected) return true;
  return false;
}

/** Refuses a key of a list that is no index. */
function expectElement({ above, key }: Place, run: Run): void {
  if (!containerOf(above?.holder, run)?.length) return;
  refusalIn(above?.holder, key, run)('out-of-range', 'not an index of a list');
}

/** Selects the present matches, and gives them. One that lies inside another goes along with it. */
function selectMatches(root: Place, run: Run): Place[] {
  const found = findPlaces(run.route.steps, root, run).filter(({ value }) => value !== absent);
  for (const place of found) {
    if (place.via) {
      failRun(run, 'kind', `Cannot move the focus of ${place.via.text}: it has no key to delete`);
    }
    // A list's `length` can be read, but is no element that could be taken out.
    if (place.key === 'length') expectElement(place, run);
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

/** Whether the move leaves its list as it is: the values are there already, or pass only equal ones. */
function changesNothing(moving: readonly Place[], { holder, key }: Position, run: Run): boolean {
  if (typeof key !== 'number' || moving.some((place) => place.above !== holder)) return false;
  const container = containerOf(holder.value, run);
  if (!container?.length) return false;
  // The first value decides most moves, which saves reading the list.
  if (!isSame(childOf(holder.value, container, key), moving[0].value)) return false;
  const before = Array.from(elementsOf(holder.value, container));
  const taken = new Set(indexesTaken(holder));
  const rest = before.filter((_, at) => !taken.has(at));
  const after = [...rest.slice(0, key), ...moving.map(({ value }) => value), ...rest.slice(key)];
  return after.every((element, at) => isSame(element, before[at]));
}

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
