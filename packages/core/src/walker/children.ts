import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable } from '../containers/write';
import { closeGaps } from '../containers/write/lists';
import type { ChildrenStep, GuardStep } from '../path/step';
import { copyList, isOrdinaryArray } from '../values/copy';
import { owns } from '../values/properties';
import { commitVisited, containerOf } from './access';
import { linkGuard } from './guard';
import type { Place } from './place';
import { isSame, type Run } from './run';
import type { Visit } from './visit';

/** A slice's start and end in a list. The length is asked for only if needed: an endless list has none. */
export const boundsOf = (
  range: readonly number[],
  list: unknown,
  container: AnyContainer,
): number[] =>
  range.map((at) => (at < 0 ? Math.max(at + (container.length?.(list) as number), 0) : at));

/** Visits every child, or those of a slice, which only a list has. */
export function linkChildren(next: Visit, run: Run, range?: ChildrenStep['range']): Visit {
  return (node, _key, _parent, place) => {
    const container = containerOf(node, run);
    if (!container || (range && !container.length)) return node;
    const bounds = range && boundsOf(range, node, container);
    return visitChildren(node, container, next, run, place, bounds?.[0], bounds?.[1]);
  };
}

/**
 * Visits the children that pass a filter. Where places are tracked, only those get one, which saves
 * a place for every other row.
 */
export function linkFiltered(filter: GuardStep, next: Visit, run: Run): Visit {
  const untracked = linkChildren(linkGuard(filter, next, run), run);
  return (node, key, parent, place) => {
    if (!place) return untracked(node, key, parent);
    const placing: Visit = (child, at, container) =>
      next(child, at, container, place.child(at, child, container));
    return linkChildren(linkGuard(filter, placing, run), run)(node, key, parent);
  };
}

// A deep walk has a call of these functions on the stack for each level, so they keep few variables.

/** Visits each child, or a list's from `start` up to `end`, and copies `node` at most once. */
export function visitChildren(
  node: unknown,
  container: AnyContainer,
  next: Visit,
  run: Run,
  place?: Place,
  start = 0,
  end = Infinity,
): unknown {
  if (start >= end) return node;
  run.editor?.noteVisit(node, container, run);
  if (container === objects) return visitFields(node as Fields, next, run, place);
  if (container !== arrays) return visitEntries(node, container, next, run, place, start, end);

  // Fast path: a plain write goes straight into the array's copy, with no list of changes.
  const list = node as unknown[];
  run.route.usage?.addElements(list.length);
  let copy: unknown[] | undefined;
  let changes: ChildEntry[] | undefined;
  let gaps = false;
  for (let index = start; index < list.length && index < end && !run.done; index++) {
    const child = list[index];
    if (child === undefined && !(index in list)) continue;
    const result = next(child, index, container, place?.child(index, child));
    if (isSame(result, child)) continue;
    if (!copy && (run.editor || run.later || !isOrdinaryArray(list))) {
      changes ??= [];
      changes.push([index, result]);
    } else {
      copy ??= copyList(list);
      copy[index] = result;
      gaps ||= result === absent;
    }
  }
  if (changes) return commitVisited(node, node, container, changes, run);
  return copy && gaps ? closeGaps(copy) : (copy ?? node);
}

/** Fast path: a loop over an object's keys saves an iterator and a pair for each. */
function visitFields(node: Fields, next: Visit, run: Run, place?: Place): unknown {
  let changes: ChildEntry[] | undefined;
  for (const key in node) {
    if (!owns(node, key)) continue;
    const child = node[key];
    const result = next(child, key, objects, place?.child(key, child));
    if (run.done) break;
    if (isSame(result, child)) continue;
    changes ??= [];
    changes.push([key, result]);
  }
  return changes ? commitVisited(node, node, objects, changes, run) : node;
}

function visitEntries(
  node: unknown,
  container: AnyContainer,
  next: Visit,
  run: Run,
  place: Place | undefined,
  start: number,
  end: number,
): unknown {
  const changes: ChildEntry[] = [];
  const isList = !!container.length;
  // One change is enough for the error, and a read-only list may be endless.
  const stopsAtChange = !isWritable(container) && !run.later;
  const see = (child: unknown, key: unknown): boolean => {
    if (isList && (key as number) < start) return true;
    if (isList && (key as number) >= end) return false;
    const result = next(child, key, container, place?.child(key, child, container));
    if (!isSame(result, child)) changes.push([key, result]);
    // Asking a lazy list for one more entry could take for ever.
    const isLast = isList && (key as number) + 1 >= end;
    return !(run.done || isLast || (stopsAtChange && changes.length));
  };
  // A container's own loop takes more of the call stack, which a walk of 1,000 levels cannot spare.
  if (container.forEach && !run.route.steps.some((step) => step.descents)) {
    container.forEach(node, see);
  } else for (const entry of container.entries(node)) if (!see(entry[1], entry[0])) break;
  return changes.length ? commitVisited(node, node, container, changes, run) : node;
}
