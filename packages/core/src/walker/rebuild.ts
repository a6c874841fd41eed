import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import type { Step } from '../path/step';
import { childOf, commitVisited, containerOf, isChange, orCreated } from './access';
import { chain } from './link';
import { type Place, putBack } from './place';
import { after, failRun, type Run } from './run';
import type { Visit } from './visit';

// Writing in two passes. The first finds every focus, and builds a tree of places that leads to
// them. The second goes down that tree, gives each focus its new value, and writes each parent once.

/** Shows `see` the place of each focus of `steps` below `root`, absent ones too. */
function eachPlace(
  steps: readonly Step[],
  root: Place,
  see: (place: Place, key: unknown) => void,
  run: Run,
  parent?: AnyContainer,
  searched = false,
): void {
  const last: Visit = (node, key, _parent, given) => {
    const place = given as Place;
    if (place.isUnset(place.value) && node !== absent) place.value = node;
    see(place, key);
    return node;
  };
  chain(steps, last, { ...run, writing: false, done: false }, searched)(
    root.stored,
    root.key,
    parent,
    root,
  );
}

/** The foci of `steps` below `root`, absent ones too, each once. */
export function findPlaces(
  steps: readonly Step[],
  root: Place,
  run: Run,
  parent?: AnyContainer,
  searched?: boolean,
): Place[] {
  const found = new Set<Place>();
  eachPlace(steps, root, (place) => found.add(place), run, parent, searched);
  return [...found];
}

/** Selects the foci of several routes below `root`, and returns those that were not yet selected. */
export function resolve(
  routes: readonly (readonly Step[])[],
  root: Place,
  run: Run,
  parent?: AnyContainer,
  searched?: boolean,
): Place[] {
  const foci: Place[] = [];
  const select = (place: Place, key: unknown): void => {
    if (place.selected) return;
    foci.push(place);
    place.foundAs = key;
    place.select();
  };
  root.merges = true;
  for (const steps of routes) eachPlace(steps, root, select, run, parent, searched);
  return foci;
}

/** Gives the value that should stand at a selected place, which now holds `node`. */
export type Rebuild = (place: Place, node: unknown, parent?: AnyContainer) => unknown;

/** Writes to the default that stands in for an unset `node`. If that changes nothing, `node` stays. */
const throughDefault = (
  node: unknown,
  standIn: unknown,
  write: (node: unknown) => unknown,
  run: Run,
): unknown =>
  after(run, write(standIn), node, (result) => (Object.is(result, standIn) ? node : result));

/** Rebuilds `node`, which stands at `place`, from its outermost foci. Each parent is copied once. */
export function rebuild(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  if (!place.selected) return rebuildBelow(place, node, parent, focus, run);
  const { removedAs } = place;
  if (removedAs) {
    const shown = place.isUnset(node) ? place.value : node;
    return after(run, focus(place, shown, parent), node, (result) =>
      Object.is(result, removedAs.value) ? absent : result,
    );
  }
  return place.isUnset(node) && !Object.is(place.value, place.stored)
    ? throughDefault(node, place.value, (shown) => focus(place, shown, parent), run)
    : focus(place, node, parent);
}

/** As `rebuild`, leaving out `place` itself. A place that a change above took away is skipped. */
export function rebuildBelow(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  if (place.isUnset(node) && !place.isUnset(place.standIn)) {
    return throughDefault(
      node,
      place.standIn,
      (shown) => rebuildBelow(place, shown, parent, focus, run),
      run,
    );
  }
  const result = rebuildChildren(place, node, parent, focus, run);
  return place.projections ? rebuildProjections(place, node, result, parent, focus, run) : result;
}

/** Whether `node` is the value in which the places below `place` were found. */
const asFound = (place: Place, node: unknown): boolean =>
  Object.is(node, place.standIn === absent ? place.stored : place.standIn);

/**
 * The key at which a child stands now, or `absent` if it is gone. Under `mutate`, a list may stand
 * at two places, and the write at the first may have shifted what was found at the second.
 */
function keyNow({ key, stored }: Place, holder: unknown, run: Run): unknown {
  if (stored === absent || !Array.isArray(holder)) return key;
  if (!run.containers.inPlace?.hasResized(holder)) return key;
  if (Object.is(holder[key as number], stored)) return key;
  const index = holder.findIndex((element) => Object.is(element, stored));
  return index < 0 ? absent : index;
}

/** Whether a write in place has already deleted this key, at another place of the same object. */
function isDeleted(
  holder: unknown,
  container: AnyContainer | undefined,
  key: unknown,
  run: Run,
): boolean {
  if (!container || !run.containers.inPlace?.willChange(holder)) return false;
  return childOf(holder, container, key) === absent;
}

function rebuildChildren(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  const children = place.children?.filter((child) => child.needed);
  if (!children?.length) return node;
  const holder = orCreated(node, children[0].key, parent);
  const container = containerOf(holder, run);
  const changes: ChildEntry[] = [];
  for (const child of children) {
    let before = child.stored;
    if (!asFound(place, node)) before = container ? childOf(holder, container, child.key) : absent;
    if (before === absent && child.stored !== absent) continue;
    run.lastWritten = absent;
    const result = rebuild(child, before, container, focus, run);
    if (!isChange(holder, container, child.key, before, result, run)) continue;
    const key = asFound(place, node) ? keyNow(child, holder, run) : child.key;
    if (key === absent || (result === absent && isDeleted(holder, container, key, run))) continue;
    changes.push([key, result]);
  }
  return changes.length ? commitVisited(node, holder, container, changes, run) : node;
}

/** Whether a list in `now` has changed its length, so that a place's index holds another element. */
function hasShifted(place: Place, now: unknown, run: Run): boolean {
  if (!place.children) return false;
  const [found, container] = [place.stored, now].map((node) => containerOf(node, run));
  if (!container || container !== found) return false;
  const { inPlace } = run.containers;
  const isResized = (): boolean =>
    container.length?.(now) !== container.length?.(place.stored) || !!inPlace?.hasResized(now);
  return place.children.some((child) => {
    if (!child.needed) return false;
    const value = childOf(now, container, child.key);
    if (!Object.is(value, child.stored)) return isResized() || hasShifted(child, value, run);
    // In place, the same child may have changed inside.
    return !!inPlace && hasShifted(child, value, run);
  });
}

/**
 * Writes through each projection of a place, such as a user's lens. The writes to its children, and
 * through earlier projections, may have changed the node, so the focus is then computed again.
 */
function rebuildProjections(
  place: Place,
  node: unknown,
  rebuilt: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  let result = rebuilt;
  // A write in place changes a node and leaves it the same object, so identity does not tell.
  let untouched = asFound(place, node) && !place.children?.some((child) => child.needed);
  for (const [projection, seen] of place.projections ?? []) {
    if (!seen.needed) continue;
    const isAsRead = untouched;
    untouched = false;
    result = after(run, result, node, (now) => {
      if (!isAsRead) run.containers.inPlace?.catchUp();
      const before = isAsRead ? seen.stored : projection.get(now, run);
      if (before === absent && seen.stored !== absent) return now;
      if (!isAsRead && hasShifted(seen, before, run)) {
        failRun(
          run,
          'kind',
          `Another target has shifted a list in the focus of ${projection.text}`,
        );
      }
      return after(run, rebuild(seen, before, parent, focus, run), now, (focused) =>
        putBack(projection, now, before, focused, run, parent),
      );
    });
  }
  return result;
}

/** Writes a value at each given place below `root`, outer places before those inside them. */
export function writeAll(
  root: Place,
  values: ReadonlyMap<Place, unknown>,
  run: Run,
  parent?: AnyContainer,
): unknown {
  const focus: Rebuild = (place, node, holder) => {
    const value = values.has(place) ? values.get(place) : node;
    if (values.has(place)) run.lastWritten = node;
    return value === absent && node !== absent
      ? value
      : rebuildBelow(place, value, holder, focus, run);
  };
  return rebuild(root, root.stored, parent, focus, run);
}
