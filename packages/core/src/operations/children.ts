import { absent } from '../absent';
import { arrays, closeGaps } from '../containers/arrays';
import type { AnyContainer, Change } from '../containers/port';
import type { ChildrenStep } from '../path/step';
import { commit } from './access';
import type { Place } from './place';
import type { Run, Visit } from './run';

/** Visits each child, or a list's children within `range`, and copies `node` at most once. */
export function visitChildren(
  node: unknown,
  container: AnyContainer,
  next: Visit,
  run: Run,
  place?: Place,
  range?: ChildrenStep['range'],
): unknown {
  const length = range && (container.length?.(node) ?? 0);
  const [start, end] = range?.map((at) => (at < 0 ? at + (length as number) : at)) ?? [0, Infinity];
  if (length === 0) return node;

  // Fast path: an array is written straight into its copy, with no iterator and no change list.
  if (container === arrays) {
    const list = node as unknown[];
    const stop = Math.min(end, list.length);
    let copy: unknown[] | undefined;
    let gaps = false;
    for (let index = Math.max(start, 0); index < stop && !run.done; index++) {
      const child = list[index];
      if (child === undefined && !(index in list)) continue;
      const result = next(child, index, container, place?.child(index, child));
      if (Object.is(result, child)) continue;
      copy ??= list.slice();
      copy[index] = result;
      gaps ||= result === absent;
    }
    return copy && gaps ? closeGaps(copy) : (copy ?? node);
  }

  const changes: Change[] = [];
  for (const [key, child] of container.entries(node)) {
    if (range && (key as number) < start) continue;
    if (range && (key as number) >= end) break;
    const result = next(child, key, container, place?.child(key, child));
    if (!Object.is(result, child)) changes.push([key, result]);
    if (run.done) break;
  }
  return changes.length ? commit(node, container, changes, run) : node;
}
