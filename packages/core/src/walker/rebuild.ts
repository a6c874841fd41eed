import { absent } from '../absent';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { childOf, commitVisited, containerOf, inheritsData, orCreated } from './access';
import type { Place, Projected } from './place';
import { mayHaveChanged } from './projection';
import { after, failRun, isSame, type Run } from './run';

// The second pass of a write that has found its places first. It goes down the tree of places, asks
// `focus` for the new value of each selected one, and edits each parent once on the way back up.
//
// Each function takes a place and the `node` that stands there now. That is the value which the first
// pass found, unless the write has replaced something above the place.

/** Gives the value that should stand at a selected place, which now holds `node`. */
export interface Rebuild {
  (place: Place, node: unknown, parent?: AnyContainer): unknown;
  /** Whether it gives this selected place a value, even if that is the value which it has. */
  endsAt?: (place: Place) => unknown;
}

const isNeeded = (place: Place): boolean => place.needed;

/** What should stand in the place of `node`. */
export function rebuild(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  if (!place.selected) return rebuildBelow(place, node, parent, focus, run);
  const { fallback } = place;
  if (!fallback) return focus(place, node, parent);
  const shown = fallback.standsFor(node) ? place.value : node;
  return after(run, focus(place, shown, parent), node, (result) => {
    if (fallback.removes(result)) return absent;
    return isSame(result, shown) ? node : result;
  });
}

/** As `rebuild`, leaving out `place` itself. A place that a change above took away is skipped. */
export function rebuildBelow(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  if (!place.fallback?.standsFor(node)) return rebuildInside(place, node, parent, focus, run);
  // A default is stored only if the write changes it.
  const { value } = place.fallback;
  return after(run, rebuildInside(place, value, parent, focus, run), node, (result) =>
    isSame(result, value) ? node : result,
  );
}

/** Writes to the children of `node`, and then through what is computed from it. */
function rebuildInside(
  place: Place,
  node: unknown,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  let result = node;
  const first = place.children?.find(isNeeded);
  if (first) {
    const holder = orCreated(node, first.key, parent);
    const container = containerOf(holder, run);
    const changes = changesBelow(place, holder, container, focus, run);
    if (changes.length) result = commitVisited(node, holder, container, changes, run);
  }
  if (!place.projections) return result;
  let isAsFound = !first && isSame(node, place.holder);
  for (const projected of place.projections.filter(isNeeded) as Projected[]) {
    const reads = !isAsFound;
    result = after(run, result, node, (now) => putBack(projected, now, reads, parent, focus, run));
    isAsFound = false;
  }
  return result;
}

/** What the write changes in the children of `holder`, which stands at `place`. */
export function changesBelow(
  place: Place,
  holder: unknown,
  container: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): ChildEntry[] {
  const changes: ChildEntry[] = [];
  const isAsFound = isSame(holder, place.holder);
  for (const child of place.children ?? []) {
    if (!child.needed) continue;
    let before = child.stored;
    if (!isAsFound) before = container ? childOf(holder, container, child.key) : absent;
    if (before === absent && child.stored !== absent) continue;
    const result = rebuild(child, before, container, focus, run);
    const isChange =
      !isSame(result, before) ||
      (inheritsData(holder, container, child.key) && endsAt(child, focus));
    if (isChange) changes.push([child.key, result]);
  }
  return changes;
}

/** Whether the write gives this place a value. To write the focus of a primitive is to write that. */
function endsAt(place: Place, focus: Rebuild): unknown {
  if (place.selected) return focus.endsAt?.(place);
  return typeof place.value !== 'object' && place.projections?.some((each) => endsAt(each, focus));
}

/**
 * Writes through a projection of `node`, such as a user's lens. If other writes have changed the node,
 * it `reads` the focus again.
 */
function putBack(
  place: Projected,
  node: unknown,
  reads: boolean,
  parent: AnyContainer | undefined,
  focus: Rebuild,
  run: Run,
): unknown {
  const { via } = place;
  const before = reads ? via.get(node, run) : place.stored;
  if (before === absent && place.stored !== absent) return node;
  if (reads && hasShifted(place, before, run)) {
    failRun(run, 'kind', `Another target has shifted a list in the focus of ${via.text}`);
  }
  const isSetWhole = run.overwrites && place.selected;
  return after(run, rebuild(place, before, parent, focus, run), node, (result) =>
    mayHaveChanged(via, before, result)
      ? via.put(node, result, run, before, parent, isSetWhole)
      : node,
  );
}

/** Whether a list in `now` has changed its length, so that a place's index holds another element. */
function hasShifted(place: Place, now: unknown, run: Run): boolean {
  const container = place.children && containerOf(now, run);
  if (!container || container !== containerOf(place.stored, run)) return false;
  const isResized = container.length?.(now) !== container.length?.(place.stored);
  return !!place.children?.some((child) => {
    const value = child.needed ? childOf(now, container, child.key) : child.stored;
    return !isSame(value, child.stored) && (isResized || hasShifted(child, value, run));
  });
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
    return value === absent && node !== absent
      ? value
      : rebuildBelow(place, value, holder, focus, run);
  };
  focus.endsAt = (place) => values.has(place);
  return rebuild(root, root.stored, parent, focus, run);
}
