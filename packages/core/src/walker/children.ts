import { absent } from '../absent';
import { arrays, type Fields, objects } from '../containers/built-ins';
import type { AnyContainer, ChildEntry } from '../containers/port';
import { isWritable } from '../containers/write';
import { closeGaps } from '../containers/write/lists';
import type { ChildrenStep } from '../path/step';
import { copyList } from '../values/copy';
import { commitVisited, containerOf } from './access';
import type { Place } from './place';
import { owns } from './read-keys';
import { isSame, type Run } from './run';
import type { Visit } from './visit';

/** Visits every child, or those of a slice, which only a list has. */
export function linkChildren(next: Visit, run: Run, range?: ChildrenStep['range']): Visit {
  return (node, _key, _parent, place) => {
    const container = containerOf(node, run);
    if (!container || (range && !container.length)) return node;
    // The length is asked for only when it is needed: an endless list has none.
    const bounds = range?.map((at) =>
      at < 0 ? Math.max(at + (container.length?.(node) as number), 0) : at,
    );
    return visitChildren(node, container, next, run, place, bounds?.[0], bounds?.[1]);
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
  if (container === objects) return visitFields(node as Fields, next, run, place);
  if (container !== arrays || run.later)
    return visitEntries(node, container, next, run, place, start, end);

  // Fast path: an array is written straight into its copy, with no iterator and no change list.
  const list = node as unknown[];
  run.route.usage?.addElements(list.length);
  let copy: unknown[] | undefined;
  let gaps = false;
  for (let index = start; index < list.length && index < end && !run.done; index++) {
    const child = list[index];
    if (child === undefined && !(index in list)) continue;
    const result = next(child, index, container, place?.child(index, child));
    if (isSame(result, child)) continue;
    copy ??= copyList(list);
    copy[index] = result;
    gaps ||= result === absent;
  }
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
  for (const entry of container.entries(node)) {
    if (container.length && (entry[0] as number) < start) continue;
    if (container.length && (entry[0] as number) >= end) break;
    const result = next(entry[1], entry[0], container, place?.child(entry[0], entry[1], container));
    if (!Object.is(result, entry[1])) changes.push([entry[0], result]);
    if (run.done || (changes.length && !isWritable(container) && !run.later)) break;
    // Asking a lazy list for one more entry could take for ever.
    if (container.length && (entry[0] as number) + 1 >= end) break;
  }
  return changes.length ? commitVisited(node, node, container, changes, run) : node;
}
